<!--
  Overlapping windows
  Press or focus a window to raise it, and drag it by its title. The numbers stay small however long you go on.
-->
<script setup lang="ts">
import { reactive, ref } from 'vue'
import { useZIndex } from 'vue-knack'

const windows = Object.entries({
  Notes: 'Order more seed trays, and mend the greenhouse door.',
  Weather: 'Dry until Thursday, with a light frost at dawn.',
  Calendar: 'The market opens at eight on Saturday.',
}).map(([title, text], index) => {
  const open = ref(true)
  // x and y run from 0 to 1 across the free space, so a window fits any desk.
  return reactive({ title, text, open, x: 0.2 + index * 0.25, y: 0.1 + index * 0.35, layer: useZIndex(open) })
})

function drag(pane: (typeof windows)[number], down: PointerEvent) {
  const handle = down.currentTarget as HTMLElement
  const frame = handle.closest('section')!
  const desk = frame.parentElement!
  const { x, y } = pane
  const clamp = (value: number) => Math.min(1, Math.max(0, value))
  handle.setPointerCapture(down.pointerId)
  handle.onlostpointercapture = () => {
    handle.onpointermove = null
  }
  handle.onpointermove = (move) => {
    pane.x = clamp(x + (move.clientX - down.clientX) / (desk.clientWidth - frame.offsetWidth))
    pane.y = clamp(y + (move.clientY - down.clientY) / (desk.clientHeight - frame.offsetHeight))
  }
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <button v-for="pane in windows" :key="pane.title" :aria-pressed="pane.open" @click="pane.open = !pane.open">
        {{ pane.title }}
      </button>
    </div>
    <div class="card desk">
      <section
        v-for="pane in windows"
        v-show="pane.open"
        :key="pane.title"
        class="card"
        :class="{ top: pane.layer.isTop }"
        :style="{ zIndex: pane.layer.zIndex, '--x': pane.x, '--y': pane.y }"
        :aria-label="pane.title"
        @pointerdown="pane.layer.bringToFront()"
        @focusin="pane.layer.bringToFront()"
      >
        <header>
          <h2 @pointerdown="drag(pane, $event)">{{ pane.title }}</h2>
          <button :aria-label="`Close ${pane.title}`" @click="pane.open = false">×</button>
        </header>
        <p>{{ pane.text }}</p>
        <p class="muted">z-index {{ pane.layer.zIndex }}</p>
      </section>
    </div>
  </div>
</template>

<style scoped>
.desk { position: relative; height: 400px; background: var(--sunken); isolation: isolate; }
section {
  position: absolute;
  top: calc(var(--y) * 100%);
  left: calc(var(--x) * 100%);
  width: min(320px, 72%);
  overflow: hidden;
  box-shadow: var(--shadow);
  translate: calc(var(--x) * -100%) calc(var(--y) * -100%);
}
section p { margin: 12px 14px; }
header { display: flex; align-items: center; padding-right: 4px; border-bottom: 1px solid var(--line); }
header button { border: 0; background: none; }
h2 { flex: 1; padding: 10px 14px; cursor: grab; touch-action: none; user-select: none; }
.top { border-color: var(--accent); }
.top header { background: var(--tint); }
</style>
