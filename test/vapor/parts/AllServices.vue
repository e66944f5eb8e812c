<script setup vapor>
import { h, inject, provide } from 'vue'
import { showConfirm, showLoading, showNotification, showPicPreview } from 'vue-knack/vapor'
import { PICTURE } from '../app'

const { state } = defineProps(['state'])
const Shop = { render: () => [h('b', inject('shop', 'no shop')), h('i', inject('aisle', 'no aisle'))] }
provide('aisle', 'Nägel')

const ask = async () => state.heard.push(await showConfirm(() => h(Shop)))
const wait = () => state.heard.push(showLoading().close)

function notify() {
  showNotification({
    message: h(Shop),
    onClose() {
      throw new Error('Closing failed')
    },
  })
}
</script>

<template>
  <div>
    <button id="ask" @click="ask">Ask</button>
    <button id="notify" @click="notify">Notify</button>
    <button id="wait" @click="wait">Wait</button>
    <button id="view" @click="showPicPreview(PICTURE)">View</button>
  </div>
</template>
