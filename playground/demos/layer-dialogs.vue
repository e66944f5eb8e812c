<!--
  Dialogs and a full-window editor
  A menu opens a dialog, also while the editor fills the window. Each Escape closes one of them.
-->
<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { KnackLayer, usePageFullscreen } from 'vue-knack'

const title = ref('Packing list')
const draft = ref('')
const isMenuOpen = ref(false)
const isRenaming = ref(false)
const { isFullscreen, toggle } = usePageFullscreen(useTemplateRef('editor'))

function startRenaming() {
  draft.value = title.value
  isMenuOpen.value = false
  isRenaming.value = true
}

function rename() {
  title.value = draft.value
  isRenaming.value = false
}
</script>

<template>
  <section ref="editor" class="card editor">
    <header class="row">
      <h2>{{ title }}</h2>
      <div class="anchor">
        <button aria-controls="note-menu" :aria-expanded="isMenuOpen" @click="isMenuOpen = !isMenuOpen">More</button>
        <KnackLayer id="note-menu" v-model:open="isMenuOpen" in-place focus class="card menu">
          <button @click="startRenaming">Rename…</button>
        </KnackLayer>
      </div>
      <button @click="toggle">{{ isFullscreen ? 'Shrink' : 'Fill the window' }}</button>
    </header>
    <textarea aria-label="Note" placeholder="Tent, stove, two litres of water…" />

    <KnackLayer v-slot="{ close }" v-model:open="isRenaming" modal aria-label="Rename the note" class="demo dialog">
      <form class="card stack" @submit.prevent="rename">
        <label>Title <input v-model="draft" required /></label>
        <div class="row">
          <button class="primary">Rename</button>
          <button type="button" @click="close">Cancel</button>
        </div>
      </form>
    </KnackLayer>
  </section>
</template>

<style scoped>
.editor { display: grid; grid-template-rows: auto 1fr; gap: 12px; min-height: 280px; padding: 16px; }
.editor[data-fullscreen] { border-radius: 0; }
h2 { flex: 1; }
textarea {
  padding: 12px;
  border: 0;
  border-radius: 8px;
  background: var(--sunken);
  color: inherit;
  font: inherit;
  resize: none;
}
.anchor { position: relative; }
.menu { position: absolute; top: calc(100% + 4px); padding: 6px; box-shadow: var(--shadow); }
.menu button { border: 0; }
.dialog { position: fixed; top: 30%; left: 50%; width: max-content; translate: -50%; }
form { padding: 20px; box-shadow: var(--shadow); }
</style>
