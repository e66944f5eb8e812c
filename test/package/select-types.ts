// Compiled in a user's project by types.test.ts, and never run.
import { ref } from 'vue'
import { usePopper, useSelect } from 'vue-knack'

interface Part { id: number, name: string }
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false
/** `is<A>()(value)` compiles only if the value's type is exactly A. */
declare function is<Wanted>():
  <Found>(value: Found, ...mismatch: Same<Wanted, Found> extends true ? [] : [never]) => void
declare const parts: Part[]
declare function find(query: string): Promise<{ options: Part[], hasMore: boolean }>

const modelValue = ref<number>()
const local = useSelect({ modelValue, options: ref(parts), optionValue: 'id', optionLabel: part => part.name })
is<string>()(local.visibleOptions.value[0].name)
usePopper(local.inputElement, local.listElement)
// @ts-expect-error That is no part.
local.select({ id: 1 })

is<Part[]>()(useSelect({ modelValue, options: [{ label: 'Bolts', options: parts }] }).selectedOptions.value)
is<Part[]>()(useSelect({ modelValue, search: query => find(query) }).visibleOptions.value)
is<Part[]>()(useSelect({ modelValue, search: async () => parts }).visibleOptions.value)
const trees = useSelect({ modelValue: ref<string[]>([]), multiple: true, options: () => ['Oak'] })
is<string[]>()(trees.selectedOptions.value)
// @ts-expect-error A part has no title.
useSelect({ modelValue, options: parts, optionLabel: part => part.title })
// @ts-expect-error The model must be a ref.
useSelect({ modelValue: 1, options: parts })

useSelect({ modelValue, options: parts, filter: (part, text) => part.name === text, create: name => ({ id: 0, name }) })
// @ts-expect-error That is no part.
useSelect({ modelValue, options: parts, create: name => name })
