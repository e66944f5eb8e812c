<!--
  Renaming and deleting files
  A prompt checks the new name, and a deletion asks first and keeps its box busy until it is done.
-->
<script setup lang="ts">
import { ref } from 'vue'
import { showAlert, showConfirm, showPrompt } from 'vue-knack'

const files = ref(['Budget.csv', 'Floor plan.pdf', 'Packing list.txt'])
const request = () => new Promise(resolve => setTimeout(resolve, 400))

async function rename(file: string) {
  const name = await showPrompt('New name', 'Rename the file', {
    inputValue: file,
    inputPattern: /^[^/]+\.\w+$/,
    inputErrorMessage: 'Give a name with an ending, such as Notes.txt.',
    async inputValidator(text) {
      await request()
      return text === file || !files.value.includes(text) || `${text} already exists.`
    },
    confirmButtonText: 'Rename',
  })
  if (name !== null) files.value = files.value.map(each => each === file ? name : each)
}

async function remove(file: string) {
  if (files.value.length === 1) return showAlert('A folder must keep one file.', { type: 'info' })
  const isDeleted = await showConfirm(`${file} will be gone for good.`, 'Delete the file?', {
    type: 'warning',
    confirmButtonText: 'Delete',
    async beforeClose(action, box, done) {
      if (action === 'confirm') {
        box.confirmButtonText = 'Deleting…'
        await request()
      }
      done()
    },
  })
  if (isDeleted) files.value = files.value.filter(each => each !== file)
}
</script>

<template>
  <ul class="card">
    <li v-for="(file, index) in files" :key="index" class="row">
      <span>{{ file }}</span>
      <button :aria-label="`Rename ${file}`" @click="rename(file)">Rename</button>
      <button :aria-label="`Delete ${file}`" @click="remove(file)">Delete</button>
    </li>
  </ul>
</template>

<style scoped>
li { padding: 10px 16px; }
li + li { border-top: 1px solid var(--line); }
span { flex: 1 1 9em; overflow-wrap: anywhere; }
</style>
