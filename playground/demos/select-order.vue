<!--
  Single, tags and remote
  Three comboboxes in your own markup. Type "epicea" to find Épicéa; scroll the colours for more pages.
-->
<script setup lang="ts">
import { reactive, ref, useId, useTemplateRef } from 'vue'
import { usePopper, useSelect } from 'vue-knack'

interface Paint { id: number; name: string }

const id = useId()
const order = { wood: ref('oak'), extras: ref(['Drawer']), paint: ref<number>() }
const outage = ref(false)
const tagBox = useTemplateRef('tagBox')
const paintPopup = useTemplateRef('paintPopup')

// `reactive` unwraps the refs, so that the template can say `wood.isOpen`.
const wood = reactive(useSelect({
  modelValue: order.wood,
  options: [
    {
      label: 'Hardwood',
      options: [
        { value: 'ash', label: 'Ash' },
        { value: 'oak', label: 'Oak' },
        { value: 'teak', label: 'Teak (sold out)', disabled: true },
      ],
    },
    {
      label: 'Softwood',
      options: [
        { value: 'spruce', label: 'Épicéa' }, { value: 'larch', label: 'Larch' }, { value: 'pine', label: 'Pine' },
      ],
    },
  ],
}))

const extras = reactive(useSelect({
  modelValue: order.extras,
  options: ['Cable tray', 'Castors', 'Drawer', 'Footrest', 'Lamp', 'Shelf'],
  multiple: true,
  multipleLimit: 3,
  ignore: tagBox,
}))

const paint = reactive(useSelect<Paint>({
  modelValue: order.paint,
  optionValue: 'id',
  optionLabel: 'name',
  ignore: paintPopup,
  async search(q, { page, signal }) {
    const response = await fetch(
      `/api/colours?${new URLSearchParams({ q, page: `${page}`, fail: `${outage.value}` })}`,
      { signal },
    )
    const body = await response.json()
    if (!response.ok) throw new Error(body.error)
    return body
  },
}))

const below = { matchWidth: true, offset: 4 }
usePopper(() => wood.inputElement, useTemplateRef('woodPopup'), below)
usePopper(tagBox, useTemplateRef('extrasPopup'), below)
usePopper(() => paint.inputElement, paintPopup, below)

function remove(extra: string) {
  extras.select(extra)
  extras.inputElement?.focus()
}
</script>

<template>
  <div class="stack form">
    <div class="field">
      <label :for="`${id}-wood`">Wood</label>
      <input :id="`${id}-wood`" v-bind="wood.inputProps" />
      <div v-if="wood.isOpen" ref="woodPopup" class="card popup">
        <div v-bind="wood.listProps" aria-label="Woods">
          <ul v-for="group in wood.visibleGroups" :key="group.label" role="group" :aria-label="group.label">
            <li class="muted note" aria-hidden="true">{{ group.label }}</li>
            <li v-for="option in group.options" :key="option.value" v-bind="wood.optionProps(option)">
              {{ option.label }}
            </li>
          </ul>
        </div>
        <p class="muted note" role="status">{{ wood.visibleOptions.length ? '' : 'No such wood.' }}</p>
      </div>
    </div>

    <div class="field">
      <label :for="`${id}-extras`">Extras, up to three</label>
      <div ref="tagBox" class="card tags">
        <button
          v-for="extra in extras.selectedOptions"
          :key="extra"
          class="badge"
          :aria-label="`Remove ${extra}`"
          @click="remove(extra)"
        >
          {{ extra }} ×
        </button>
        <input :id="`${id}-extras`" v-bind="extras.inputProps" />
      </div>
      <div v-if="extras.isOpen" ref="extrasPopup" class="card popup">
        <ul v-bind="extras.listProps" aria-label="Extras">
          <li v-for="extra in extras.visibleOptions" :key="extra" v-bind="extras.optionProps(extra)">{{ extra }}</li>
        </ul>
        <p class="muted note" role="status">{{ extras.visibleOptions.length ? '' : 'No such extra.' }}</p>
      </div>
    </div>

    <div class="field">
      <label :for="`${id}-paint`">Colour</label>
      <input :id="`${id}-paint`" v-bind="paint.inputProps" placeholder="Search 80 colours" />
      <div v-if="paint.isOpen" ref="paintPopup" class="card popup" @mousedown.prevent>
        <ul v-bind="paint.listProps" aria-label="Colours">
          <li v-for="option in paint.visibleOptions" :key="option.id" v-bind="paint.optionProps(option)">
            {{ option.name }}
          </li>
        </ul>
        <p class="muted note" role="status">
          <template v-if="paint.isLoading">Searching…</template>
          <template v-else-if="paint.error">
            <span class="error">{{ (paint.error as Error).message }}</span> <button
              @click="paint.retry()"
            >Retry</button>
          </template>
          <template v-else-if="!paint.visibleOptions.length">No such colour.</template>
        </p>
      </div>
    </div>

    <label><input v-model="outage" type="checkbox" />Server outage</label>
    <p class="muted">The models: {{ JSON.stringify(reactive(order), null, 1) }}</p>
  </div>
</template>

<style scoped>
.form { max-width: 380px; }
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; }
.tags { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; padding: 0 6px; border-radius: 8px; }
.tags:has(input:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }
.tags .badge { min-height: 26px; margin: 4px 0; border: 0; }
.tags input { flex: 1; width: 60px; padding-inline: 6px; border: 0; outline: 0; }
.popup { position: fixed; padding: 4px; box-shadow: var(--shadow); }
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
[aria-disabled] { opacity: 0.5; cursor: default; }
</style>
