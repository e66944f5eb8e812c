<script setup vapor>
import { onMounted, ref } from 'vue'
import * as knack from 'vue-knack/vapor'
import { PICTURE } from '../app'

const { state } = defineProps(['state'])
const [bar, list, layer, anchor, popup, busy, panel, stage] = Array.from({ length: 8 }, () => ref())
const hear = what => state.heard.push(what)

const { isAffixed } = knack.useAffix(bar)
const { status } = knack.useInfiniteScroll(list, () => false)
const { zIndex } = knack.useLayer(layer, { open: () => state.isOpen, modal: true, onDismiss: hear })
knack.usePopper(anchor, popup)
knack.useLoading(busy, () => state.isBusy)
const fullscreen = knack.usePageFullscreen(panel)
const { messages } = knack.useMessages()
const { box, open } = knack.useMessageBox()
const viewer = knack.usePicPreview(stage, { images: [PICTURE, PICTURE] })
const { zIndex: ownZIndex } = knack.useZIndex()
onMounted(() => open({ message: 'Sure?' }).then(({ action }) => hear(action)))
</script>

<template>
  <main style="height: 3000px; padding-top: 40px">
    <nav id="bar" ref="bar">{{ isAffixed }}</nav>
    <div id="list" ref="list" style="height: 40px; overflow: auto">{{ status }}</div>
    <button id="anchor" ref="anchor" @click="box.confirm()">{{ box?.message }}</button>
    <div id="popup" ref="popup" style="translate: 300px">{{ ownZIndex }}</div>
    <div id="busy" ref="busy" style="height: 60px">Busy</div>
    <div id="panel" ref="panel"><button id="fill" @click="fullscreen.toggle">Fill</button></div>
    <p id="messages"><span v-for="message in messages" :key="message.id">{{ message.title }}</span></p>
    <div ref="stage"><button id="next" @click="viewer.next()">{{ viewer.index.value }}</button></div>
    <div v-if="state.isOpen" id="layer" ref="layer"><button id="inner">{{ zIndex }}</button></div>
  </main>
</template>
