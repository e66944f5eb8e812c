<script setup lang="ts">
import { computed, onUnmounted, ref, useTemplateRef, watchEffect } from 'vue'
import icon from '../icon.svg'
import DemoSource from './DemoSource.vue'
import { demos, features } from './demos'
import { useTheme } from './useTheme'

const readHash = () => location.hash.replace(/^#\/?/, '') || demos[0].name
const name = ref(readHash())
const demo = computed(() => demos.find((each) => each.name === name.value))
const title = computed(() => demo.value?.title ?? 'No such demo')
const heading = useTemplateRef('heading')
const isNavOpen = ref(false)
const { isDark, toggle } = useTheme()

function navigate() {
  name.value = readHash()
  scrollTo(0, 0)
  heading.value?.focus({ preventScroll: true })
}

addEventListener('hashchange', navigate)
onUnmounted(() => removeEventListener('hashchange', navigate))
watchEffect(() => {
  document.title = `${title.value} · vue-knack`
})
</script>

<template>
  <header class="shell-header">
    <a class="shell-brand" href="#/"><img :src="icon" alt="" width="28" height="28" />vue-knack</a>
    <button
      class="shell-button shell-menu"
      aria-controls="demos"
      :aria-expanded="isNavOpen"
      @click="isNavOpen = !isNavOpen"
    >
      Demos
    </button>
    <button class="shell-button" :aria-pressed="isDark" @click="toggle">Dark</button>
  </header>

  <div class="shell-body">
    <nav id="demos" class="shell-nav" :class="{ open: isNavOpen }" aria-label="Demos">
      <template v-for="feature in features" :key="feature.name">
        <p class="shell-label">{{ feature.name }}</p>
        <a
          v-for="each in feature.demos"
          :key="each.name"
          :href="`#/${each.name}`"
          :aria-current="each === demo ? 'page' : undefined"
          @click="isNavOpen = false"
        >{{ each.title }}</a>
      </template>
    </nav>

    <main>
      <h1 ref="heading" class="shell-title" tabindex="-1">{{ title }}</h1>
      <p class="shell-lead">{{ demo?.description ?? `There is no demo named “${name}”. Pick one from the list.` }}</p>
      <div v-if="demo" :key="demo.name">
        <div class="demo shell-stage"><component :is="demo.component" /></div>
        <DemoSource :file="`${demo.name}.vue`" :source="demo.source" :highlight="demo.highlight" />
      </div>
    </main>
  </div>
</template>
