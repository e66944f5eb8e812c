<script setup lang="ts">
import { useData } from 'vitepress'
import type { Component } from 'vue'

defineProps<{ demo: Component, title: string, hint: string, file: string }>()
const { theme } = useData()
</script>

<template>
  <section class="live-demo" :aria-label="title">
    <header>
      <strong>{{ title }}</strong>
      <span lang="en" dir="ltr">{{ hint }}</span>
    </header>
    <div class="demo vp-raw" lang="en" dir="ltr"><component :is="demo" /></div>
    <details>
      <summary>{{ theme.sourceLabel }} <span>{{ file }}</span></summary>
      <slot name="source" />
    </details>
  </section>
</template>

<style>
/* No overflow, transform or z-index here: each would trap what a demo pins or raises. */
.live-demo { margin: 24px 0; border: 1px solid var(--vp-c-divider); border-radius: 12px; }
.live-demo > header {
  display: grid;
  padding: 10px 16px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 14px;
}
.live-demo > header strong::first-letter { text-transform: uppercase; }
.live-demo > header span, .live-demo > details > summary span { color: var(--vp-c-text-2); font-weight: 400; }
.live-demo > .demo { padding: clamp(12px, 2vw, 20px); }
.live-demo > details { border-top: 1px solid var(--vp-c-divider); }
.vp-doc .live-demo > details > summary {
  margin: 0;
  padding: 10px 16px;
  font-size: 14px;
  font-weight: 600;
  cursor: pointer;
}
.vp-doc .live-demo > details > div[class*='language-'] { margin: 0; border-radius: 0 0 11px 11px; }
.vp-doc .live-demo > details > div[class*='language-'] > button.copy { opacity: 1; }
.vp-doc .live-demo > details .lang { display: none; }
@media (width < 640px) { .live-demo { margin-inline: -12px; } }
</style>
