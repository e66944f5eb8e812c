<!--
  Article toolbar and sidebar
  Scroll the page: the toolbar stays for the whole article, the sidebar only for the method.
-->
<script setup lang="ts">
import { ref } from 'vue'
import { KnackAffix, vAffix } from 'vue-knack'

const loaves = ref(1)
const isPinned = ref(false)
const grams = { Flour: 500, Water: 360, Starter: 100, Salt: 10 }
const steps = {
  'Wake the starter': 'Feed it the night before. It is ready when it has doubled and the top is domed with bubbles.',
  'Mix': 'Stir the flour and water until nothing is dry. Wait an hour, then squeeze in the starter and the salt.',
  'Fold': 'Every half hour, lift one side of the dough and lay it over the rest. Four rounds make it smooth.',
  'Let it rise': 'Leave it covered until it has grown by half and wobbles. Trust the dough over the clock.',
  'Shape': 'Roll it up on a bare counter, and drag it towards you until the skin is tight.',
  'Chill': 'Rest it seam up in a floured basket, overnight in the fridge. Cold dough is easier to score.',
  'Bake': 'Give it 20 minutes at 240 °C in a covered pot, then 25 without the lid.',
}
const afterwards = {
  Cooling: 'The crumb is still setting when the loaf leaves the oven, so wait an hour before you cut it.',
  Keeping: 'Stand it on its cut side under a cloth. After three days, slice and freeze what is left.',
  Leftovers: 'Tear stale slices, toss them in oil and toast them for soup.',
}
</script>

<template>
  <article id="recipe" class="stack">
    <h2 class="title">A weekend sourdough</h2>
    <div
      v-affix="{ offset: 64, target: '#recipe', zIndex: 2, onChange: (fixed: boolean) => (isPinned = fixed) }"
      class="toolbar card row"
      role="group"
      aria-label="Recipe tools"
    >
      Loaves
      <button v-for="count in 3" :key="count" :aria-pressed="loaves === count" @click="loaves = count">
        {{ count }}
      </button>
      <span class="badge">{{ isPinned ? 'Pinned' : 'In place' }}</span>
    </div>

    <div id="method" class="method">
      <div>
        <section v-for="(text, step, index) in steps" :key="step">
          <h3>{{ index + 1 }}. {{ step }}</h3>
          <p>{{ text }}</p>
        </section>
      </div>
      <div>
        <KnackAffix :offset="132" :z-index="1" target="#method">
          <dl class="card">
            <div v-for="(amount, name) in grams" :key="name">
              <dt class="muted">{{ name }}</dt>
              <dd>{{ amount * loaves }} g</dd>
            </div>
          </dl>
        </KnackAffix>
      </div>
    </div>

    <section v-for="(text, topic) in afterwards" :key="topic">
      <h3>{{ topic }}</h3>
      <p>{{ text }}</p>
    </section>
  </article>
</template>

<style scoped>
.title { font-size: 22px; }
.toolbar { padding: 8px 12px; column-gap: 8px; }
.toolbar[data-affixed] { border-radius: 0 0 var(--radius) var(--radius); box-shadow: var(--shadow); }
.badge { margin-left: auto; }
.method {
  display: grid;
  grid-template-columns: 1fr clamp(92px, 24%, 200px);
  gap: 20px;
  border-bottom: 1px solid var(--line);
}
section { max-width: 48ch; padding: 16px 0 28px; line-height: 1.7; }
dl { display: grid; gap: 10px; padding: 14px; background: var(--sunken); }
dd { font-weight: 650; }
</style>
