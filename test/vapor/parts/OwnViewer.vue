<script setup vapor>
import { useTemplateRef } from 'vue'
import { usePicPreview } from 'vue-knack/vapor'

const props = defineProps(['state'])
const { imageProps, status, scale, next, zoomIn } = usePicPreview(useTemplateRef('stage'), {
  images: () => props.state.images,
})
</script>

<template>
  <div ref="stage" style="position: relative; height: 200px; overflow: hidden"><img v-bind="imageProps"></div>
  <button id="next" @click="next">Next</button>
  <button id="zoom" @click="zoomIn">Zoom</button>
  <output>{{ status }} {{ scale }}</output>
</template>
