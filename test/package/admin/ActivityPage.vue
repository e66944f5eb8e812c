<script setup lang="ts">
import { ClickOutside as vClickOutside } from 'element-plus'
import { ref } from 'vue'

const count = ref(20)
const isHelpOpen = ref(true)

function load(size = 10) {
  count.value += size
  return false
}
</script>

<template>
  <p v-if="isHelpOpen" v-click-outside="() => isHelpOpen = false">Click elsewhere to hide this help.</p>
  <el-affix :offset="10"><el-button type="primary">Export</el-button></el-affix>
  <ul v-infinite-scroll="load" style="height: 300px; overflow: auto">
    <li v-for="event in count" :key="event" style="height: 40px">Event {{ event }}</li>
  </ul>
  <footer style="height: 2000px" />
</template>
