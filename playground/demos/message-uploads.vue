<!--
  Messages and notifications
  Point at a message to hold it, press Escape to clear them, and see that they stay usable over a native dialog.
-->
<script setup lang="ts">
import { h, ref, useTemplateRef } from 'vue'
import { showMessage, showNotification } from 'vue-knack'

const files = ref(['Floor plan.pdf', 'Budget.xlsx', 'Garden.jpg'])
const dialog = useTemplateRef('dialog')

function remove(file: string) {
  files.value = files.value.filter(other => other !== file)
  const { close } = showMessage({
    message: h('span', { class: 'demo' }, [`Removed ${file} `, h('button', { onClick: undo }, 'Undo')]),
    duration: 6000,
  })
  function undo() {
    files.value = [...files.value, file]
    close()
  }
}

const upload = () =>
  showNotification.success({ title: 'Upload finished', message: 'All files are in the shared folder.' })
const sync = () => showMessage.error({ message: 'The server did not answer', grouping: true, showClose: true })
const invite = () => showMessage.warning({ message: 'Anyone with the link can now edit', showClose: true })
</script>

<template>
  <section class="stack">
    <ul class="card">
      <li v-for="file in files" :key="file" class="row">
        <span>{{ file }}</span>
        <button :aria-label="`Remove ${file}`" @click="remove(file)">Remove</button>
      </li>
      <li v-if="!files.length">The folder is empty.</li>
    </ul>
    <div class="row">
      <button class="primary" @click="upload">Upload</button>
      <button @click="sync">Sync (always fails)</button>
      <button @click="dialog?.showModal()">Share…</button>
    </div>
    <dialog ref="dialog" class="card" aria-label="Share the folder">
      <form method="dialog" class="row">
        <button type="button" @click="invite">Allow editing</button>
        <button>Done</button>
      </form>
    </dialog>
  </section>
</template>

<style scoped>
li { padding: 8px 12px; }
li + li { border-top: 1px solid var(--line); }
li span { flex: 1; }
dialog { padding: 20px; color: inherit; }
</style>
