<script setup vapor lang="ts">
import { ref, useTemplateRef } from 'vue'
import { useSelect } from 'vue-knack'
import TextField from './TextField.vue'

const { layout, target, probe } = defineProps<{
  layout: 'plain' | 'component' | 'teleport'
  target?: Element
  probe: { expose: (parts: object) => void }
}>()

const modelValue = ref<string>()
const select = useSelect({ modelValue, options: ['Oak', 'Ash'] })
const { isOpen, inputProps, listProps, optionProps, visibleOptions } = select
probe.expose({ select, modelValue, ownInput: useTemplateRef('input') })
</script>

<template>
  <div>
    <TextField v-if="layout === 'component'" v-bind="inputProps" />
    <input v-else ref="input" v-bind="inputProps">
    <Teleport v-if="layout === 'teleport'" :to="target">
      <ul v-if="isOpen" v-bind="listProps">
        <li v-for="wood in visibleOptions" :key="wood" v-bind="optionProps(wood)">{{ wood }}</li>
      </ul>
    </Teleport>
    <ul v-else v-bind="listProps">
      <li v-for="wood in visibleOptions" :key="wood" v-bind="optionProps(wood)">{{ wood }}</li>
    </ul>
  </div>
</template>
