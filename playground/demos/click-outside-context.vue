<!--
  Context menu
  Right-click a file. A click or a right click elsewhere, or Escape, closes its menu.
-->
<script setup lang="ts">
import { ref } from 'vue'
import { vClickoutside } from 'vue-knack'

const files = ref(['Budget.xlsx', 'Minutes.docx', 'Site plan.pdf'])
const menuOf = ref<string>()

function remove(file: string) {
  files.value = files.value.filter(other => other !== file)
  menuOf.value = undefined
}
</script>

<template>
  <ul class="files">
    <li v-for="file in files" :key="file">
      <button :aria-expanded="menuOf === file" @click="menuOf = file" @contextmenu.prevent="menuOf = file">
        {{ file }}
      </button>
      <div v-if="menuOf === file" v-clickoutside.escape.rightClick="() => menuOf = undefined" class="menu">
        <button @click="remove(file)">Delete</button>
      </div>
    </li>
  </ul>
</template>

<style scoped>
.files { display: grid; gap: 8px; align-content: start; min-height: 160px; margin: 0; padding: 0; list-style: none; }
.files > li { position: relative; }
.files > li > button { width: 160px; text-align: start; }
.menu {
  position: absolute;
  inset-block-start: 0;
  inset-inline-start: 168px;
  padding: 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.menu button { border: 0; }
</style>
