<!--
  100,000 rows, from any page
  TanStack Virtual draws only the rows in view, and pages of 10,000 load as you reach the end. Drag the scrollbar.
-->
<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { useInfiniteScroll } from 'vue-knack'

const PAGE_SIZE = 10_000
const LAST_PAGE = 10

const startPage = ref(1)
const readings = shallowRef<{ minute: number, degrees: string }[]>([])
const list = useTemplateRef('list')

function readingsOn(page: number) {
  return Array.from({ length: PAGE_SIZE }, (_, index) => {
    const minute = (page - 1) * PAGE_SIZE + index + 1
    return { minute, degrees: (12 + 6 * Math.sin(minute / 229)).toFixed(2) }
  })
}

const { isDone } = useInfiniteScroll(list, ({ page }) => {
  readings.value = [...page === startPage.value ? [] : readings.value, ...readingsOn(page)]
  return page < LAST_PAGE
}, { startPage, resetKey: startPage, distance: 200 })

const virtualizer = useVirtualizer(computed(() => ({
  count: readings.value.length,
  getScrollElement: () => list.value,
  estimateSize: () => 36,
})))
const drawn = computed(() => virtualizer.value.getVirtualItems())
</script>

<template>
  <div class="stack">
    <div class="row">
      <label>
        Start at page
        <select v-model="startPage">
          <option v-for="page in LAST_PAGE" :key="page" :value="page">{{ page }}</option>
        </select>
      </label>
      <p class="muted" role="status">
        {{ readings.length.toLocaleString('en') }} loaded{{ isDone ? ', which is all' : '' }}; {{ drawn.length }} drawn
      </p>
    </div>

    <div ref="list" class="card scroller" tabindex="0" role="region" aria-label="Readings">
      <ul :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <li v-for="{ index, start } in drawn" :key="index" :style="{ top: `${start}px` }">
          <span>Minute {{ readings[index].minute }}</span>
          <span>{{ readings[index].degrees }} °C</span>
        </li>
      </ul>
    </div>
  </div>
</template>

<style scoped>
ul { position: relative; }
li {
  position: absolute;
  inset-inline: 0;
  display: flex;
  justify-content: space-between;
  height: 36px;
  padding: 6px 16px;
  border-bottom: 1px solid var(--line);
  font-variant-numeric: tabular-nums;
}
</style>
