<!--
  Chat that loads upward
  It opens at the newest message. Scroll up for older ones: the line you are reading stays where it is.
-->
<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { useInfiniteScroll } from 'vue-knack'

const messages = ref<{ id: number; from: string; text: string }[]>([])
const draft = ref('')
const sendError = ref('')
const log = useTemplateRef('log')

async function request(query: string, init: RequestInit) {
  const response = await fetch(`/api/chat${query}`, init)
  const body = await response.json()
  if (!response.ok) throw new Error(body.error)
  return body
}

const { isLoading, isDone, error, retry } = useInfiniteScroll(
  log,
  async ({ signal }) => {
    const { items, hasMore } = await request(`?before=${messages.value[0]?.id ?? ''}`, { signal })
    messages.value.unshift(...items)
    return hasMore
  },
  { direction: 'top', distance: 40 },
)

async function send() {
  const text = draft.value
  draft.value = ''
  sendError.value = ''
  try {
    messages.value.push(await request('', { method: 'POST', body: JSON.stringify({ text }) }))
    await nextTick()
    log.value?.scrollTo({ top: log.value.scrollHeight })
  } catch (cause) {
    draft.value ||= text
    sendError.value = `Not sent: ${(cause as Error).message}`
  }
}
</script>

<template>
  <div class="stack">
    <div ref="log" class="card scroller" tabindex="0" role="region" aria-label="Messages">
      <p class="start muted" role="status">
        <template v-if="isLoading">Loading messages…</template>
        <template v-else-if="isDone">This is the start of the conversation.</template>
        <button v-else-if="error" @click="retry()">Could not load. Retry</button>
      </p>
      <ol>
        <li v-for="{ id, from, text } in messages" :key="id" class="card" :class="{ mine: from === 'You' }">
          <p class="muted">{{ from }}</p>
          {{ text }}
        </li>
      </ol>
    </div>
    <form class="row" @submit.prevent="send">
      <input v-model.trim="draft" aria-label="Message" placeholder="Write a message" />
      <button class="primary" :disabled="!draft">Send</button>
    </form>
    <p v-if="sendError" class="error" role="alert">{{ sendError }}</p>
  </div>
</template>

<style scoped>
.scroller { padding: 0 12px; background: var(--sunken); }
.start { display: grid; place-items: center; height: 48px; }
li { width: fit-content; max-width: 80%; margin-bottom: 10px; padding: 8px 12px; overflow-wrap: anywhere; }
.mine { margin-left: auto; background: var(--tint); }
input { flex: 1; min-width: 0; }
</style>
