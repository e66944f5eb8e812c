<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { ref, useTemplateRef } from 'vue'
import type { Token } from './demos'

const { source, highlight } = defineProps<{ file: string; source: string; highlight: () => Promise<Token[][]> }>()
const tokens = computedAsync<Token[]>(
  async () => (await highlight()).flatMap((line, index) => index ? [{ content: '\n', style: {} }, ...line] : line),
  [{ content: source, style: {} }],
)
const code = useTemplateRef('code')
const outcome = ref('')

async function copy() {
  try {
    await navigator.clipboard.writeText(source)
    outcome.value = 'Copied'
  } catch {
    // The clipboard may be refused, and is absent over plain HTTP from another device.
    getSelection()?.selectAllChildren(code.value!)
    outcome.value = 'Selected, ready to copy'
  }
}
</script>

<template>
  <section class="shell-source" aria-label="Source">
    <header>
      <h2>{{ file }}</h2>
      <span role="status">{{ outcome }}</span>
      <button class="shell-button" @click="copy" @blur="outcome = ''">Copy</button>
    </header>
    <pre tabindex="0"><code ref="code"><span
      v-for="({ content, style }, index) in tokens"
      :key="index"
      :style
      v-text="content"
    /></code></pre>
  </section>
</template>
