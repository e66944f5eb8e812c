<script setup vapor>
const names = ['One', 'Two']
</script>

<template>
  <p id="one">{{ names[0] }}</p>
  <p id="two">{{ names[1] }}</p>
</template>
