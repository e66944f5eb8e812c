<!--
  A scan that Back closes
  The receipt was scanned sideways: open it and turn it. The browser's Back closes it and stays on this page.
-->
<script setup lang="ts">
import { vPicPreview } from 'vue-knack'

const LINES = ['Timber yard', '4 oak boards: 96.00', '2 brass hinges: 11.50', 'Total: 107.50']

const text = LINES.map((line, at) => `<text x="60" y="${140 + at * 110}">${line}</text>`).join('')
const scan = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600">
  <rect width="900" height="600" fill="#f6f1e4"/>
  <g transform="translate(0 600) rotate(-90)" font-family="monospace" font-size="36" fill="#333">${text}</g></svg>`)}`
</script>

<template>
  <img v-pic-preview="{ history: true }" :src="scan" alt="A receipt, scanned sideways" width="240" height="160" />
</template>
