<script setup vapor>
import { ref } from 'vue'
import { vAffix, vClickoutside, vInfiniteScroll, vLoading, vPicPreview, vResize } from 'vue-knack/vapor'
import { PICTURE } from '../app'

const { state } = defineProps(['state'])
const rows = ref(0)
const toggle = ref()
const hear = what => state.heard.push(what)

function load({ page }) {
  rows.value += 5
  hear(`page ${page}`)
}
</script>

<template>
  <div style="height: 3000px">
    <p id="away" style="height: 60px; margin: 0">Away</p>
    <template v-if="state.isShown">
      <nav id="bar" v-affix="state.offset">Bar</nav>
      <div
        id="sized"
        v-resize.quiet="({ width }) => hear(`width ${width}`)"
        :style="{ width: `${state.width}px` }"
      >Sized</div>
      <button id="toggle" ref="toggle">Toggle</button>
      <div id="menu" v-clickoutside:[toggle].escape="event => hear(event.type)">Menu</div>
      <div id="list" v-infinite-scroll="load" style="height: 100px; overflow: auto">
        <div v-for="row in rows" :key="row" style="height: 30px">{{ row }}</div>
      </div>
      <div id="busy" v-loading="state.isBusy" :element-loading-text="state.text" style="height: 80px">Busy</div>
      <img id="picture" v-pic-preview :src="PICTURE" alt="Square">
    </template>
  </div>
</template>
