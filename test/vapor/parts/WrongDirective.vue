<script setup vapor>
import { vAffix } from 'vue-knack'

defineProps(['state'])
</script>

<template>
  <nav v-affix>Bar</nav>
</template>
