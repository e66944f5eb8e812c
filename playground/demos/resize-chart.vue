<!--
  Chart that fits its box
  Move the slider or drag the corner: the chart is drawn again for its box, while the window stays as it is.
-->
<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { useResizeObserver } from 'vue-knack'

const rainfall = {
  Jan: 82, Feb: 64, Mar: 58, Apr: 45, May: 38, Jun: 24, Jul: 16, Aug: 29, Sep: 51, Oct: 88, Nov: 97, Dec: 91,
}
const percent = ref(100)
const { width, height } = useResizeObserver(useTemplateRef('box'))

const step = computed(() => width.value / 12)
const isRoomy = computed(() => step.value > 36)
const bars = computed(() =>
  Object.entries(rainfall).map(([month, mm], index) => {
    const size = (mm / 100) * (height.value - 44)
    return { month, mm, size, x: (index + 0.5) * step.value, y: height.value - 24 - size }
  }),
)
</script>

<template>
  <div class="stack">
    <div class="row">
      <label>Width <input v-model.number="percent" type="range" min="40" max="100" /></label>
      <output class="badge">{{ Math.round(width) }} × {{ Math.round(height) }}</output>
    </div>
    <div ref="box" class="card box" :style="{ width: `${percent}%` }">
      <svg v-if="width" :width="width" :height="height" role="img" aria-label="Rainfall by month, lowest in July">
        <g v-for="{ month, mm, size, x, y } in bars" :key="month">
          <rect :x="x - step * 0.35" :y="y" :width="step * 0.7" :height="size" rx="4" />
          <text v-if="isRoomy" :x="x" :y="y - 6">{{ mm }}</text>
          <text :x="x" :y="height - 4">{{ isRoomy ? month : month[0] }}</text>
        </g>
      </svg>
    </div>
    <p class="muted">Rainfall in millimetres. The labels shorten when the bars get narrow.</p>
  </div>
</template>

<style scoped>
.box {
  min-width: 180px;
  max-width: 100%;
  height: 320px;
  min-height: 140px;
  padding: 16px;
  overflow: hidden;
  resize: both;
}
svg { display: block; }
rect { fill: var(--accent); }
text { fill: var(--muted); font-size: 12px; text-anchor: middle; }
</style>
