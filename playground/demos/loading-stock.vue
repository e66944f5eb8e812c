<!--
  Loading masks
  A list, a form and the window are blocked while they wait. The search shows a mask too, and lets you go on typing.
-->
<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import { showLoading, vLoading } from 'vue-knack'

const wait = (time: number) => new Promise(resolve => setTimeout(resolve, time))
const parts = ref([
  'Hex bolts', 'Wing nuts', 'Washers', 'Wall plugs', 'Hinges', 'Brackets', 'Cable ties', 'Rivets', 'Dowels',
])
const name = ref('')
const refreshing = shallowRef<Promise<unknown>>()
const isAdding = ref(false)
const query = ref('')
const found = ref(parts.value.length)
const searching = shallowRef<Promise<unknown>>()

watch(query, (text) => {
  searching.value = wait(700).then(() => {
    found.value = parts.value.filter(part => part.toLowerCase().includes(text.toLowerCase())).length
  })
})

async function add() {
  isAdding.value = true
  await wait(900)
  parts.value.unshift(name.value)
  name.value = ''
  isAdding.value = false
}

async function count() {
  const { setText, close } = showLoading({ text: 'Counting the shelves…', lock: true })
  await wait(1000)
  setText('Adding up…')
  await wait(800)
  close()
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <button @click="refreshing = wait(2000)">Refresh the list</button>
      <button @click="count">Count all stock</button>
    </div>
    <ul v-loading="{ loading: refreshing, text: 'Fetching parts…' }" class="card parts" tabindex="0" aria-label="Parts">
      <li v-for="(part, index) in parts" :key="index">{{ part }}</li>
    </ul>
    <form v-loading="{ loading: isAdding, delay: 200, minDuration: 400 }" class="card row" @submit.prevent="add">
      <label>New part <input v-model="name" required size="14" /></label>
      <button class="primary">Add</button>
    </form>
    <div v-loading="{ loading: searching, block: false, background: '#8882' }" class="card row search">
      <label>Search <input v-model="query" type="search" size="14" /></label>
      <span>{{ found }} found</span>
    </div>
  </div>
</template>

<style scoped>
.parts { height: 240px; overflow: auto; }
li { padding: 10px 16px; }
li + li { border-top: 1px solid var(--line); }
form, .search { padding: 16px; }
</style>
