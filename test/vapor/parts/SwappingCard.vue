<script setup vapor>
defineProps(['isWide'])
defineExpose({ name: 'card' })
</script>

<template>
  <div v-if="isWide" id="card" style="width: 300px">Wide</div>
  <p v-else id="card" style="width: 100px">Narrow</p>
</template>
