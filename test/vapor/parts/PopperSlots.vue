<script setup vapor>
import { KnackPopper } from 'vue-knack/vapor'
import HintFor from './HintFor.vue'

defineProps(['state'])
</script>

<template>
  <main style="padding: 100px">
    <KnackPopper id="menu">
      <template #reference="{ open }">
        <button v-if="state.isFirst" id="first">{{ open ? 'Hide' : 'Show' }}</button>
        <button v-else id="second">Other</button>
      </template>
      <template #default="{ close }"><button id="done" @click="close">Done</button></template>
    </KnackPopper>
    <p><KnackPopper id="note"><template #reference>More</template>Details</KnackPopper></p>
    <h2><HintFor>Why</HintFor></h2>
  </main>
</template>
