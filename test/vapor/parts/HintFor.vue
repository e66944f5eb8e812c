<script setup vapor>
import { KnackPopper } from 'vue-knack/vapor'
</script>

<template>
  <KnackPopper id="hint"><template #reference><slot /></template>Hint</KnackPopper>
</template>
