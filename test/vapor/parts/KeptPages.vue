<script setup vapor>
import ModalPage from './ModalPage.vue'
import TwoRoots from './TwoRoots.vue'

defineProps(['state'])
</script>

<template>
  <div>
    <button id="behind">Behind</button>
    <KeepAlive>
      <ModalPage v-if="state.isHere" :state="state" />
      <TwoRoots v-else />
    </KeepAlive>
  </div>
</template>
