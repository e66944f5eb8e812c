<script setup vapor lang="ts">
import type { UseTableOptions } from 'vue-knack'
import PartsTable from './PartsTable.vue'

defineProps<{ options: UseTableOptions<{ id: string }>, state: { isShown: boolean } }>()
</script>

<template>
  <KeepAlive><PartsTable v-if="state.isShown" :options="options" /></KeepAlive>
</template>
