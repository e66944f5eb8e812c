<!--
  10,000 options, and new ones
  TanStack Virtual draws only the rows in view. Try End, Page Up or "hex 12", or type a part of your own and add it.
-->
<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { usePopper, useSelect } from 'vue-knack'

const kinds = ['Hex bolt', 'Wing nut', 'Washer', 'Hinge', 'Rivet']
const parts = Array.from({ length: 10_000 }, (_, index) => `${kinds[index % kinds.length]} ${index + 1}`)

const id = useId()
const sent = ref('')
const {
  isOpen, query, visibleOptions, canCreate, createOption,
  inputProps, listProps, optionProps, inputElement, listElement,
} = useSelect({
  modelValue: ref<string>(),
  options: parts,
  name: 'part',
  filter: (part, text) => text.toLowerCase().split(/\s+/).every(word => part.toLowerCase().includes(word)),
  create: text => text,
  ignore: '.add',
})

const virtualizer = useVirtualizer(computed(() => ({
  count: visibleOptions.value.length,
  getScrollElement: () => listElement.value ?? null,
  estimateSize: () => 34,
})))

usePopper(inputElement, useTemplateRef('popup'), { matchWidth: true, offset: 4 })

function send(event: Event) {
  sent.value = `Sent: part=${new FormData(event.target as HTMLFormElement).get('part')}`
}
</script>

<template>
  <form class="stack" @submit.prevent="send">
    <div class="row">
      <label :for="id">Part</label>
      <input :id v-bind="inputProps" required size="10" />
      <button class="primary">Send</button>
      <button type="reset">Reset</button>
    </div>
    <div v-if="isOpen" ref="popup" class="card popup" @mousedown.prevent>
      <div v-bind="listProps" aria-label="Parts">
        <div class="rows" :style="{ height: `${virtualizer.getTotalSize()}px` }">
          <div
            v-for="{ index, start } in virtualizer.getVirtualItems()"
            :key="index"
            v-bind="optionProps(visibleOptions[index])"
            :style="{ top: `${start}px` }"
          >
            {{ visibleOptions[index] }}
          </div>
        </div>
      </div>
      <button v-if="canCreate" type="button" class="add" tabindex="-1" @click="createOption">Add “{{ query }}”</button>
    </div>
    <p class="muted" role="status">{{ sent }}</p>
  </form>
</template>

<style scoped>
form { align-content: start; min-height: 340px; }
input { flex: 1; max-width: 320px; }
.popup { overflow: hidden; box-shadow: var(--shadow); }
[role='listbox'] { max-height: 238px; overflow: auto; }
.rows { position: relative; }
[role='option'] { position: absolute; inset-inline: 0; height: 34px; padding: 6px 12px; cursor: pointer; }
[data-active] { background: var(--tint); }
[aria-selected='true'] { color: var(--accent); font-weight: 650; }
.add { width: 100%; border: 0; border-radius: 0; color: var(--accent); text-align: start; }
</style>
