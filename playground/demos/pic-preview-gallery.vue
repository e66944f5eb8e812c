<!--
  A gallery of posters
  Open one by click or Enter. Zoom by wheel, pinch or double click, and go on by swipe or the arrow keys.
-->
<script setup lang="ts">
import { computed, ref } from 'vue'
import { showPicPreview, vPicPreview } from 'vue-knack'

const SCENES = [
  { alt: 'Ridges at dawn', sky: '#ffd9a8', sun: '#f2683c', hue: 335 },
  { alt: 'Forest at noon', sky: '#cdeefb', sun: '#ffd84d', hue: 150 },
  { alt: 'Glacier by night', sky: '#16244a', sun: '#f3f0dc', hue: 215 },
  { alt: 'Dunes in the heat', sky: '#fff0c9', sun: '#ff9d2e', hue: 30 },
  { alt: 'Heather at dusk', sky: '#f3c4dc', sun: '#fff6e8', hue: 275 },
  { alt: 'Fjord in the mist', sky: '#dfe9ea', sun: '#ffffff', hue: 190 },
]

/** Draws a poster as a data URL. Its small print is there to zoom in on. */
function poster({ alt, sky, sun, hue }: typeof SCENES[number], seed: number) {
  const ridges = [0, 1, 2, 3].map((row) => {
    const peaks = Array.from({ length: 9 }, (_, at) =>
      `${at * 150},${Math.round(380 + row * 105 + Math.sin(at * 2.3 + row * 1.7 + seed * 4) * (90 - row * 18))}`)
    return `<polygon points="0,800 ${peaks.join(' ')} 1200,800" fill="hsl(${hue} 34% ${62 - row * 14}%)"/>`
  })
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800" viewBox="0 0 1200 800">
    <rect width="1200" height="800" fill="${sky}"/>
    <circle cx="${250 + seed * 140}" cy="220" r="95" fill="${sun}"/>${ridges.join('')}
    <text x="1170" y="775" fill="#fff" font-family="sans-serif" font-size="9"
      text-anchor="end">${alt}, print ${seed + 1} of 6</text></svg>`
  return { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }
}

const count = ref(4)
const posters = computed(() => SCENES.slice(0, count.value).map(poster))

function showDamaged() {
  showPicPreview([{ src: 'data:image/png,damaged', alt: 'A damaged file' }, ...posters.value])
}
</script>

<template>
  <section class="stack">
    <div v-pic-preview class="posters">
      <figure v-for="{ src, alt } in posters" :key="alt">
        <img :src="src" :alt="alt" width="1200" height="800" />
        <figcaption class="muted">{{ alt }}</figcaption>
      </figure>
    </div>
    <div class="row">
      <button :disabled="count === SCENES.length" @click="count++">Add a poster</button>
      <button @click="showDamaged">Open a damaged file</button>
    </div>
  </section>
</template>

<style scoped>
.posters { display: grid; grid-template-columns: repeat(auto-fill, minmax(140px, 1fr)); gap: 12px; }
figure { margin: 0; }
img { display: block; width: 100%; height: auto; margin-bottom: 4px; border-radius: var(--radius); }
</style>
