<!--
  Section headers in a panel
  Each header pins to the panel that scrolls it, until the next section pushes it out.
-->
<script setup lang="ts">
import { vAffix } from 'vue-knack'

const aisles = {
  Fruit: ['Apples', 'Apricots', 'Blackberries', 'Figs', 'Lemons', 'Pears', 'Plums'],
  Vegetables: ['Beetroot', 'Carrots', 'Fennel', 'Kale', 'Leeks', 'Radishes', 'Squash'],
  Bakery: ['Bagels', 'Baguette', 'Crumpets', 'Flatbread', 'Rye loaf'],
  Pantry: ['Chickpeas', 'Honey', 'Lentils', 'Mustard', 'Oats', 'Olive oil', 'Rice', 'Tea', 'Vinegar'],
}
</script>

<template>
  <div class="card scroller" tabindex="0" role="region" aria-label="Shopping list">
    <section v-for="(products, aisle) in aisles" :key="aisle">
      <h2 v-affix="{ target: 'section', zIndex: 1 }">
        {{ aisle }} <span class="muted">{{ products.length }} items</span>
      </h2>
      <label v-for="product in products" :key="product"><input type="checkbox" />{{ product }}</label>
    </section>
  </div>
</template>

<style scoped>
.scroller { scroll-padding-top: 56px; }
h2 { display: flex; justify-content: space-between; padding: 10px 16px; background: var(--sunken); }
h2 span { font-weight: 400; }
h2[data-affixed] { background: var(--tint); color: var(--accent); }
label { display: flex; padding: 11px 16px; border-top: 1px solid var(--line); }
label:has(:checked) { color: var(--muted); text-decoration: line-through; }
</style>
