<!--
  Cascader
  One select over a tree: each branch opens the next level, typing searches every path. Right and Left go down and up.
-->
<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { usePopper, useSelect } from 'vue-knack'

interface Tree { [name: string]: Tree | string[] }
interface Category { path: string[]; name: string; isLeaf: boolean }

const tree: Tree = {
  Garden: { Plants: ['Bulbs', 'Herbs', 'Shrubs'], Tools: ['Rakes', 'Shears', 'Spades'] },
  Kitchen: { Baking: ['Moulds', 'Whisks'], Pans: ['Crêpe pans', 'Saucepans', 'Woks'] },
  Workshop: { Fixings: ['Bolts', 'Nails', 'Screws'], Saws: ['Hacksaws', 'Jigsaws'] },
}

function flatten(level: Tree | string[], above: string[] = []): Category[] {
  if (Array.isArray(level)) return level.map((name) => ({ path: [...above, name], name, isLeaf: true }))
  return Object.entries(level)
    .flatMap(([name, below]) => [{ path: [...above, name], name, isLeaf: false }, ...flatten(below, [...above, name])])
}

const categories = flatten(tree)
const textOf = (path: string[]) => path.join(' / ')
const childrenOf = (path: string[]) => categories.filter((each) => textOf(each.path.slice(0, -1)) === textOf(path))

const id = useId()
const popup = useTemplateRef('popup')
const chosen = ref(['Kitchen', 'Pans', 'Woks'])
/** The branch whose children are listed. */
const branch = ref(chosen.value.slice(0, -1))
const isSearching = ref(false)

const { isOpen, query, visibleOptions, activeIndex, inputProps, listProps, optionProps, inputElement } = useSelect({
  modelValue: computed({
    get: () => textOf(chosen.value),
    set: (text) => {
      chosen.value = text.split(' / ')
    },
  }),
  options: () => (isSearching.value ? categories.filter((each) => each.isLeaf) : childrenOf(branch.value)),
  optionValue: (category) => textOf(category.path),
  optionLabel: (category) => textOf(category.path),
  ignore: popup,
})
usePopper(inputElement, popup, { matchWidth: true, offset: 4 })

watch(query, (text) => {
  isSearching.value = !!text
})
watch(isOpen, () => {
  branch.value = chosen.value.slice(0, -1)
})

function goTo(path: string[]) {
  const left = branch.value[path.length]
  branch.value = path
  activeIndex.value = Math.max(visibleOptions.value.findIndex(({ name }) => name === left), 0)
}

/** A branch is entered, not chosen, so its keys and clicks do not reach the select. */
function onKeydown(event: KeyboardEvent) {
  if (!isOpen.value || query.value || event.isComposing) return
  const active = visibleOptions.value[activeIndex.value]
  if (event.key === 'ArrowLeft') goTo(branch.value.slice(0, -1))
  else if (active && !active.isLeaf && ['ArrowRight', 'Enter'].includes(event.key)) goTo(active.path)
  else return
  event.preventDefault()
  event.stopPropagation()
}

const propsOf = (category: Category) => ({
  ...optionProps(category),
  ...(!category.isLeaf && { onClick: () => goTo(category.path) }),
})
</script>

<template>
  <div class="field" @keydown.capture="onKeydown">
    <label :for="id">Category</label>
    <input :id="id" v-bind="inputProps" />
    <div v-if="isOpen" ref="popup" class="card popup" @mousedown.prevent>
      <div v-if="!query" class="row trail">
        <button
          v-for="(name, depth) in ['All', ...branch]"
          :key="depth"
          tabindex="-1"
          @click="goTo(branch.slice(0, depth))"
        >
          {{ name }}
        </button>
      </div>
      <ul v-bind="listProps" :aria-label="textOf(branch) || 'All'">
        <li
          v-for="category in visibleOptions"
          :key="textOf(category.path)"
          v-bind="propsOf(category)"
          :class="{ branch: !category.isLeaf }"
        >
          {{ query ? textOf(category.path) : category.name }}
        </li>
      </ul>
      <p class="muted note" role="status">{{ visibleOptions.length ? '' : 'No such category.' }}</p>
    </div>
    <p class="muted">The model: {{ chosen }}</p>
  </div>
</template>

<style scoped>
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; max-width: 380px; }
.popup { position: fixed; padding: 4px; box-shadow: var(--shadow); }
.trail { gap: 0; margin-bottom: 4px; border-bottom: 1px solid var(--line); }
.trail button { padding-inline: 8px; border: 0; color: var(--accent); }
.trail button:last-child { color: inherit; font-weight: 650; }
.note:not(:empty) { padding: 4px 8px; }
[role='listbox'] { max-height: 240px; overflow: auto; overscroll-behavior: contain; }
[role='option'] {
  display: flex;
  justify-content: space-between;
  padding: 6px 8px;
  border-radius: 6px;
  cursor: pointer;
}
[data-active] { background: var(--tint); outline: 1px solid transparent; }
[aria-selected='true']::after { content: '✓' / ''; color: var(--accent); }
.branch::after { content: '›' / 'has subcategories'; color: var(--muted); }
</style>
