<script setup vapor lang="ts">
import { useTable } from 'vue-knack'
import type { UseTableOptions } from 'vue-knack'

const { options } = defineProps<{ options: UseTableOptions<{ id: string }> }>()
const { rows } = useTable(options)
</script>

<template>
  <div><p v-for="row in rows" :key="row.id">{{ row.id }}</p></div>
</template>
