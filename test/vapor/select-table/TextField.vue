<script setup vapor lang="ts">
defineOptions({ inheritAttrs: false })
</script>

<template>
  <label>Wood <input v-bind="$attrs"></label>
</template>
