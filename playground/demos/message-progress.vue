<!--
  Messages that change
  One message counts an export up and ignores Escape meanwhile. Another follows a promise to its end.
-->
<script setup lang="ts">
import { showMessage } from 'vue-knack'

const pause = (ms: number) => new Promise(resolve => setTimeout(resolve, ms))

async function exportPages() {
  const { update } = showMessage({ message: 'Exporting', duration: 0, escape: false })
  for (let page = 1; page <= 4; page++) {
    update(`Exporting page ${page} of 4`)
    await pause(600)
  }
  update({ message: 'Exported', type: 'success', duration: 3000, escape: true })
}

async function send(isOffline: boolean) {
  await pause(1200)
  if (isOffline) throw new Error('You are offline')
  return { id: 1042 }
}

function save(isOffline: boolean) {
  showMessage.promise(send(isOffline), {
    loading: 'Saving…',
    success: order => `Saved order ${order.id}`,
    error: error => `Not saved: ${error.message}`,
  })
}
</script>

<template>
  <section class="row">
    <button class="primary" @click="exportPages">Export</button>
    <button @click="save(false)">Save</button>
    <button @click="save(true)">Save while offline</button>
  </section>
</template>
