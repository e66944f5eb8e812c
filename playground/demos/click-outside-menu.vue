<!--
  Menu with a submenu
  The submenu is teleported to the body, yet counts as inside. A click elsewhere, or Escape, closes the menu.
-->
<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { usePopper, vClickoutside } from 'vue-knack'

const isOpen = ref(false)
const copies = ref(0)
const labels = ref(['Finance'])
const isSubmenuOpen = ref(false)
const toggle = useTemplateRef('toggle')
const submenu = useTemplateRef('submenu')
usePopper(useTemplateRef('submenuToggle'), submenu, { placement: 'right-start', padding: 8 })

function close(event: Event) {
  isOpen.value = false
  isSubmenuOpen.value = false
  if (event instanceof KeyboardEvent) toggle.value?.focus()
}

function duplicate(event: Event) {
  copies.value++
  close(event)
  toggle.value?.focus()
}

async function toggleSubmenu() {
  isSubmenuOpen.value = !isSubmenuOpen.value
  await nextTick()
  submenu.value?.querySelector('input')?.focus()
}
</script>

<template>
  <div class="file">
    <div class="row">
      <h2>Quarterly report.pdf</h2>
      <span v-for="label in labels" :key="label" class="badge">{{ label }}</span>
    </div>
    <p class="muted" role="status">2.4 MB · {{ copies }} {{ copies === 1 ? 'copy' : 'copies' }}</p>

    <!-- aria-controls makes this button part of the menu, so it needs no ignore list. -->
    <button
      ref="toggle"
      aria-controls="file-menu"
      :aria-expanded="isOpen"
      @click="isOpen ? close($event) : (isOpen = true)"
    >
      Actions <span aria-hidden="true">▾</span>
    </button>
    <div v-if="isOpen" id="file-menu" v-clickoutside.escape="close" class="menu" role="group" aria-label="File actions">
      <button @click="duplicate">Duplicate</button>
      <button ref="submenuToggle" :aria-expanded="isSubmenuOpen" @click="toggleSubmenu">
        Labels <span aria-hidden="true">›</span>
      </button>
      <Teleport v-if="isSubmenuOpen" to="body">
        <div ref="submenu" class="demo menu" role="dialog" aria-label="Labels">
          <label v-for="label in ['Finance', 'Draft', 'Urgent']" :key="label">
            <input v-model="labels" type="checkbox" :value="label" />{{ label }}
          </label>
        </div>
      </Teleport>
    </div>
  </div>
</template>

<style scoped>
.file { min-height: 280px; }
.file > p { margin: 4px 0 16px; }
.menu {
  position: absolute;
  display: grid;
  box-sizing: border-box;
  width: 145px;
  margin-top: 4px;
  padding: 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.menu button { display: flex; justify-content: space-between; border: 0; }
.menu button, .menu label { padding: 8px 10px; }
</style>
