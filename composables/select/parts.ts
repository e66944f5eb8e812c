import { computed, onScopeDispose, shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { amount } from '../../core/options/amount'
import type { Entry } from '../../core/select/catalog'
import { namedBy } from '../../core/select/matching'
import type { Guards } from '../internal/useGuards'
import { checkUse } from './checkUse'
import { useReaders } from './readers'
import type { Readers } from './readers'
import type { SelectSettings, UseSelectOptions } from './types'
import { useActive } from './useActive'
import type { Active } from './useActive'
import { useCatalog } from './useCatalog'
import type { Options } from './useCatalog'
import { useChoice } from './useChoice'
import type { Choice } from './useChoice'
import { usePart } from './usePart'
import type { Part } from './usePart'
import { useSearch } from './useSearch'
import type { Search } from './useSearch'
import { useTyping } from './useTyping'
import type { Typing } from './useTyping'

/** The state of a select, which its commands, keys and props share. */
export interface SelectParts<Item> {
  settings: SelectSettings<Item>
  readers: Readers<Item>
  isOpen: Ref<boolean>
  typing: Typing
  search: Search<Item>
  options: Options<Item>
  choice: Choice<Item>
  active: Active<Item>
  input: Part
  list: Part
  /** Leads to an input that no search of the document finds: in a closed shadow root, or in an iframe. */
  touched: Ref<Node | undefined>
}

/** Stands for options that have failed from the start. */
const NO_OPTIONS = {}

function useSettings<Item>(given: MaybeRefOrGetter<UseSelectOptions<Item>>, { guard }: Guards): SelectSettings<Item> {
  const now = guard<Partial<UseSelectOptions<Item>>>(() => toValue(given) ?? NO_OPTIONS, NO_OPTIONS)
  const multiple = guard(() => !!toValue(now.value.multiple), false)
  const filterable = guard(() => toValue(now.value.filterable) ?? true, true)
  const disabled = guard(() => !!toValue(now.value.disabled), false)
  const limit = guard(() => amount(toValue(now.value.multipleLimit)) || Infinity, Infinity)
  if (process.env.NODE_ENV !== 'production') {
    guard(() => now.value === NO_OPTIONS ? undefined : checkUse(now.value), undefined)
  }
  return {
    now,
    isMultiple: () => multiple.value,
    isFilterable: () => filterable.value,
    isDisabled: () => disabled.value,
    limit: () => limit.value,
  }
}

/** Whether the list is open. Being disabled or stopped closes it for good. */
function useOpen(isDisabled: () => boolean): Ref<boolean> {
  const isWanted = shallowRef(false)
  let isStopped = false
  const isOpen = computed({
    get: () => isWanted.value && !isDisabled(),
    set(open) {
      isWanted.value = open && !isDisabled() && !isStopped
    },
  })
  watch(isDisabled, () => {
    isWanted.value = false
  }, { flush: 'sync' })
  onScopeDispose(() => {
    isStopped = true
    isWanted.value = false
  })
  return isOpen
}

export function useParts<Item>(given: MaybeRefOrGetter<UseSelectOptions<Item>>, guards: Guards): SelectParts<Item> {
  const settings = useSettings(given, guards)
  const readers = useReaders(settings.now, guards)
  const isOpen = useOpen(settings.isDisabled)
  const typing = useTyping()
  const { query } = typing
  watch(isOpen, open => open || typing.end(), { flush: 'sync' })

  const touched = shallowRef<Node>()
  const input = usePart(() => touched.value)
  const list = usePart(() => isOpen.value ? input.element.value : undefined)

  const search = useSearch({
    options: settings.now,
    text: () => isOpen.value || query.value ? query.value.trim() : undefined,
    list: list.element,
    catalogOf: readers.catalogOf,
  }, guards)
  const options = useCatalog({ settings, readers, typing, found: search.found }, guards)
  const choice = useChoice(settings, readers, options, guards)

  /** The option that the query names, or else its first match, unless Enter is to create one. */
  function suggestion(): Entry<Item> | undefined {
    if (search.isStale() || options.isGuessing.value) return undefined
    const exact = namedBy(options.visible.value, query.value)
    if (exact && choice.isEnabled(exact)) return exact
    return settings.now.value.create ? undefined : options.visible.value.find(choice.isEnabled)
  }

  const active = useActive({
    isOpen,
    query,
    visible: options.visible,
    list: list.element,
    isEnabled: choice.isEnabled,
    firstKey: () => [...choice.keys.value][0],
    suggestion,
  }, guards)

  return { settings, readers, isOpen, typing, search, options, choice, active, input, list, touched }
}
