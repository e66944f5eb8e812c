<!--
  Popups in a scrolling list
  A filter, tooltips, row menus and a context menu. None is clipped by the list, and each follows it as it scrolls.
-->
<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { KnackPopper } from 'vue-knack'

const STATES = {
  Packed: 'Waits for the evening collection.',
  Shipped: 'With the carrier, due in two days.',
  Held: 'The address lacks a postcode.',
}
type State = keyof typeof STATES

const states = Object.keys(STATES) as State[]
const goods = [
  'Camp stove', 'Head torch', 'Dry bag', 'Tent pegs', 'Water filter', 'Map case', 'Wool socks', 'Compass', 'Bivvy bag',
]
const orders = ref(goods.map((name, index) => ({ name, state: states[index % 3] })))
const shown = ref([...states])
const rows = computed(() => orders.value.filter(order => shown.value.includes(order.state)))
const context = shallowRef<{ at: MouseEvent, name: string }>()

function remove(name: string) {
  orders.value = orders.value.filter(order => order.name !== name)
  context.value = undefined
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <h2>Orders</h2>
      <KnackPopper placement="bottom-end" arrow class="demo popup">
        <template #reference><button>Filter</button></template>
        <label v-for="state in states" :key="state">
          <input v-model="shown" type="checkbox" :value="state" />{{ state }}
        </label>
      </KnackPopper>
    </div>

    <ul class="card scroller" aria-label="Orders">
      <li
        v-for="order in rows"
        :key="order.name"
        class="row"
        @contextmenu.prevent="context = { at: $event, name: order.name }"
      >
        <span class="name">{{ order.name }}</span>
        <KnackPopper trigger="hover" placement="top" :open-delay="150" arrow class="demo popup">
          <template #reference><span class="badge">{{ order.state }}</span></template>
          {{ STATES[order.state] }}
        </KnackPopper>
        <KnackPopper placement="bottom-end" :offset="4" class="demo popup menu">
          <template #reference><button :aria-label="`Mark ${order.name}`">Mark</button></template>
          <template #default="{ close }">
            <button v-for="state in states" :key="state" @click="order.state = state; close()">{{ state }}</button>
          </template>
        </KnackPopper>
      </li>
    </ul>
    <p class="muted">Right-click a row to remove it.</p>

    <KnackPopper
      :open="!!context"
      :anchor="context?.at"
      trigger="manual"
      :offset="2"
      class="demo popup menu"
      @dismiss="context = undefined"
    >
      <button v-if="context" @click="remove(context.name)">Remove {{ context.name }}</button>
    </KnackPopper>
  </div>
</template>

<style scoped>
h2, .name { flex: 1; }
.scroller { height: 280px; }
li { padding: 8px 12px; }
li + li { border-top: 1px solid var(--line); }
.popup { display: grid; gap: 4px; border: 1px solid var(--line); background: var(--surface); }
.menu { gap: 0; padding: 6px; }
.menu button { border: 0; text-align: start; }
</style>
