<script setup vapor>
import { ref } from 'vue'
import { KnackAffix, KnackLayer, KnackPopper } from 'vue-knack/vapor'

const { state } = defineProps(['state'])
const isOpen = ref(false)
</script>

<template>
  <main style="height: 3000px; padding-top: 40px">
    <KnackAffix id="bar" :offset="5" @change="state.heard.push($event)">Bar</KnackAffix>
    <button id="open" @click="isOpen = true">Open</button>
    <KnackLayer id="layer" v-model:open="isOpen" modal>
      <div style="padding: 40px">
        <KnackPopper id="popup">
          <template #reference><button id="reference">Menu</button></template>
          <button id="item" @click="state.heard.push('item')">Item</button>
        </KnackPopper>
      </div>
    </KnackLayer>
  </main>
</template>
