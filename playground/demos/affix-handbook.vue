<!--
  Stacked bars, links and a tall sidebar
  Scroll the panel: two bars stack, and the long list of chapters scrolls to its end. A jump lands clear of the bars.
-->
<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { vAffix } from 'vue-knack'

const hasNotice = ref(true)
const panel = useTemplateRef('panel')
const chapters = [
  'Soil', 'Compost', 'Seeds', 'Sowing', 'Thinning', 'Watering', 'Mulch', 'Staking', 'Pruning', 'Pests', 'Harvest',
  'Storing', 'Frost', 'Tools',
]

function jumpTo(chapter: string) {
  const heading = panel.value!.querySelector(`[data-chapter="${chapter}"]`)!
  const { scrollX, scrollY } = window
  heading.scrollIntoView()
  // That also moves the page around this demo.
  window.scrollTo(scrollX, scrollY)
}
</script>

<template>
  <div ref="panel" class="card scroller" tabindex="0" role="region" aria-label="Handbook">
    <p v-if="hasNotice" v-affix="{ stack: true, scrollPadding: true }" class="row notice">
      Frost is due on Friday.
      <button @click="hasNotice = false">Dismiss</button>
    </p>
    <h2 v-affix="{ stack: true, scrollPadding: true }" class="bar">The allotment handbook</h2>

    <div class="columns">
      <nav v-affix="{ stack: true, scrollThrough: true }" aria-label="Chapters">
        <button v-for="chapter in chapters" :key="chapter" @click="jumpTo(chapter)">{{ chapter }}</button>
      </nav>
      <div>
        <section v-for="(chapter, index) in chapters" :key="chapter">
          <h3 :data-chapter="chapter">{{ index + 1 }}. {{ chapter }}</h3>
          <p class="muted">Room for your notes on {{ chapter.toLowerCase() }}: what you tried, and how it went.</p>
        </section>
      </div>
    </div>
  </div>
</template>

<style scoped>
.notice { justify-content: space-between; padding: 6px 16px; background: var(--tint); }
.bar { padding: 12px 16px; border-bottom: 1px solid var(--line); background: var(--surface); }
.columns { display: grid; grid-template-columns: 130px 1fr; gap: 12px; }
nav { display: grid; gap: 6px; padding: 12px; }
section { min-height: 220px; }
h3 { padding-top: 12px; }
</style>
