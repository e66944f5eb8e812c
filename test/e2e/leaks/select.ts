import { ref } from 'vue'
import { useSelect } from 'vue-knack'

export default {
  setup() {
    const select = useSelect({ modelValue: ref('Oak'), search: () => ({ options: ['Ash', 'Oak'], hasMore: false }) })
    select.isOpen.value = true
    return select
  },
  template: `<div><input v-bind="inputProps">
    <div v-bind="listProps"><p v-for="wood in visibleOptions" v-bind="optionProps(wood)">{{ wood }}</p></div></div>`,
}

export const isActive = () => !!document.querySelector('[role=option][data-active]')
