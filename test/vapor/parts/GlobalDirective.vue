<script setup vapor>
const { state } = defineProps(['state'])
</script>

<template>
  <div id="busy" v-loading="state.user.isBusy" style="height: 80px">Busy</div>
</template>
