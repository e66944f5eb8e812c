<!--
  Feed with retry and a filter
  Pages are fetched as you scroll. Turn on the outage to see a failure; change the filter to start again.
-->
<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import { useInfiniteScroll } from 'vue-knack'

const trails = ref<{ id: number; name: string; activity: string; km: number; climb: number }[]>([])
const activity = ref('')
const outage = ref(false)

const { isLoading, isDone, error, retry } = useInfiniteScroll(
  useTemplateRef('feed'),
  async ({ page, signal }) => {
    const response = await fetch(`/api/feed?page=${page}&activity=${activity.value}&fail=${outage.value}`, { signal })
    const body = await response.json()
    if (!response.ok) throw new Error(body.error)
    trails.value.push(...body.items)
    return body.hasMore
  },
  {
    distance: 80,
    resetKey: activity,
    onError() {
      // The template shows the failure, so it need not reach the app's error handler.
    },
  },
)

watch(activity, () => {
  trails.value = []
})
</script>

<template>
  <div class="stack">
    <div class="row">
      <label>
        Activity
        <select v-model="activity">
          <option value="">All</option>
          <option v-for="name in ['Hiking', 'Cycling', 'Running']" :key="name">{{ name }}</option>
        </select>
      </label>
      <label><input v-model="outage" type="checkbox" />Server outage</label>
    </div>

    <div ref="feed" class="card scroller" tabindex="0" role="region" aria-label="Trails">
      <ul>
        <li v-for="trail in trails" :key="trail.id">
          <div>
            <h2>{{ trail.name }}</h2>
            <p class="muted">{{ trail.km }} km · {{ trail.climb }} m of climb</p>
          </div>
          <span class="badge">{{ trail.activity }}</span>
        </li>
      </ul>
      <div class="row end muted" role="status">
        <template v-if="isLoading">Loading trails…</template>
        <template v-else-if="isDone">That is all {{ trails.length }} trails.</template>
        <template v-else-if="error">
          <span class="error">{{ (error as Error).message }}</span>
          <button @click="retry()">Retry</button>
        </template>
      </div>
    </div>
  </div>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 12px 16px;
  border-bottom: 1px solid var(--line);
}
.end { justify-content: center; min-height: 88px; padding: 8px; }
</style>
