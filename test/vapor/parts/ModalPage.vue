<script setup vapor>
import { ref } from 'vue'
import { useLayer } from 'vue-knack/vapor'

const { state } = defineProps(['state'])
const layer = ref()
const { isOpen } = useLayer(layer, { modal: true, escape: () => state.user.canEscape })
</script>

<template>
  <div id="layer" ref="layer"><button>{{ isOpen }}</button></div>
</template>
