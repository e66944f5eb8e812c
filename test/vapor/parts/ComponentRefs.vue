<script setup vapor>
import { ref, useTemplateRef } from 'vue'
import { useClickOutside, useResizeObserver } from 'vue-knack/vapor'
import SwappingCard from './SwappingCard.vue'
import TwoRoots from './TwoRoots.vue'

const { state } = defineProps(['state'])
const pair = ref()
const { width } = useResizeObserver(useTemplateRef('card'))
useClickOutside(pair, () => state.heard.push('outside'), { ignore: '#teleported' })
</script>

<template>
  <main>
    <output>{{ width }}</output>
    <section><SwappingCard ref="card" :is-wide="state.isWide" /></section>
    <section><TwoRoots ref="pair" /></section>
    <Teleport to="body"><p id="teleported">Teleported</p></Teleport>
  </main>
</template>
