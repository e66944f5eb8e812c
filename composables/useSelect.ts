import { computed, effectScope, isRef, onDeactivated, onScopeDispose, shallowRef, toValue, useId, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../core/options/amount'
import { matches } from '../core/dom/findElement'
import { foldText } from '../core/data/foldText'
import { groupBy } from '../core/select/catalog'
import type { Catalog, Entry } from '../core/select/catalog'
import { revealActive } from '../core/select/reveal'
import { unwrap } from './internal/elements'
import { useGuards } from './internal/useGuards'
import { currentComponent } from './internal/vueTree'
import { checkUse } from './select/checkUse'
import { createKeyHandler } from './select/keyboard'
import { useReaders } from './select/readers'
import type { SelectOption, UseSelectOptions, UseSelectReturn } from './select/types'
import { usePart } from './select/usePart'
import { useSearch } from './select/useSearch'
import { useClickOutside } from './useClickOutside'

export type {
  SelectAccessor, SelectGroup, SelectItems, SelectOption, SelectPage, SelectRequest, SelectSearch,
  UseSelectOptions, UseSelectReturn,
} from './select/types'

/** Numbers the selects that are made outside components. */
let count = 0

/** Stands for options that have failed from the start. */
const NO_OPTIONS = {}

/** As text, since `@vue/compat` drops an attribute that is `false`. */
const ariaFlag = (isOn: boolean): 'true' | 'false' => isOn ? 'true' : 'false'

const isFocusedInput = (el: Element): el is HTMLInputElement => matches(el, 'input:focus')

/** A combobox with no markup of its own: spread its props on an input, a list and the options. */
export function useSelect<Item = SelectOption>(
  options: MaybeRefOrGetter<UseSelectOptions<Item>>,
): UseSelectReturn<Item> {
  const scope = effectScope()
  return { ...scope.run(() => createSelect(options))!, stop: () => scope.stop() }
}

function createSelect<Item>(options: MaybeRefOrGetter<UseSelectOptions<Item>>): Omit<UseSelectReturn<Item>, 'stop'> {
  const guards = useGuards()
  const { guard, attempt } = guards
  const now = guard<Partial<UseSelectOptions<Item>>>(() => toValue(options) ?? NO_OPTIONS, NO_OPTIONS)
  const instance = currentComponent()
  const id = instance ? useId() : `knack-select-${count++}`
  const query = shallowRef('')
  const isWanted = shallowRef(false)
  /** Tells an input that was emptied from one that still shows the label. */
  const isTyping = shallowRef(false)
  const activeKey = shallowRef<unknown>()
  /** The options that have been chosen, which may have left the list since. */
  const seen: Catalog<Item> = new Map()
  let isStopped = false
  let pointer: string | undefined
  /** The option that the pointer made active, which must not scroll away from under it. */
  let hoveredKey: unknown

  const multiple = guard(() => !!toValue(now.value.multiple), false)
  const filterable = guard(() => toValue(now.value.filterable) ?? true, true)
  const disabled = guard(() => !!toValue(now.value.disabled), false)
  const limit = guard(() => amount(toValue(now.value.multipleLimit)) || Infinity, Infinity)
  const ignored = guard(() => unwrap(now.value.ignore), [])
  const isMultiple = (): boolean => multiple.value
  const isFilterable = (): boolean => filterable.value
  const isDisabled = (): boolean => disabled.value

  const { catalogOf, valueOf, keyOf } = useReaders(now, guards)

  const isOpen = computed({
    get: () => isWanted.value && !isDisabled(),
    set(open) {
      isWanted.value = open && !isDisabled() && !isStopped
    },
  })

  /** Leads to an input that no search of the document finds: in a closed shadow root, or in an iframe. */
  const touched = shallowRef<Node>()
  const { element: input, mark: markInput } = usePart(() => touched.value)
  const { element: list, mark: markList } = usePart(() => isOpen.value ? input.value : undefined)

  const { found, isStale, paging } = useSearch({
    options: now,
    text: () => isOpen.value || query.value ? query.value : undefined,
    list,
    catalogOf,
  }, guards)
  const local = guard(() => catalogOf(toValue(now.value.options)), new Map())
  const catalog = guard(() => found.value ? catalogOf(found.value) : local.value, new Map())
  const entries = computed(() => [...catalog.value.values()])
  const visible = computed(() => {
    const text = found.value || !isFilterable() ? '' : foldText(query.value.trim())
    return entries.value.filter(entry => entry.text.includes(text))
  })

  const values = guard((): unknown[] => {
    const model = now.value.modelValue?.value
    if (!isMultiple()) return [model]
    return Array.isArray(model) ? [...model] : []
  }, [])
  function entryAt(key: unknown): Entry<Item> | undefined {
    return catalog.value.get(key) ?? local.value.get(key) ?? seen.get(key)
  }
  /** The model may hold a whole option in place of its value. */
  function modelKeyOf(value: unknown): unknown {
    const key = keyOf(value)
    // A user's function is not called on what may be no option.
    if (entryAt(key) || typeof now.value.optionValue === 'function') return key
    return (entryAt(keyOf(valueOf(value as Item))) ?? { key }).key
  }
  const keys = guard(() => new Set(values.value.map(modelKeyOf)), new Set())
  const keysByItem = computed(() => new Map(entries.value.map(({ item, key }) => [item, key])))
  /** From the catalog where it can be, so that a render does not run the user's accessors. */
  function keyOfItem(item: Item): unknown {
    return keysByItem.value.has(item) ? keysByItem.value.get(item) : attempt(() => keyOf(valueOf(item)))
  }
  const selected = computed(() => [...keys.value].flatMap((key) => {
    const entry = entryAt(key)
    if (entry) seen.set(key, entry)
    return entry ?? []
  }))
  const isFull = computed(() => isMultiple() && keys.value.size >= limit.value)
  function isEnabled(entry?: Entry<Item>): boolean {
    return !entry?.isDisabled && (!isFull.value || keys.value.has(entry?.key))
  }

  // Held by key, so that it stays on its option as pages arrive.
  const activeIndex = computed({
    get() {
      if (!isOpen.value) return -1
      const key = activeKey.value
      const index = key === undefined ? -1 : visible.value.findIndex(entry => entry.key === key && isEnabled(entry))
      return index < 0 && query.value && !isStale() ? visible.value.findIndex(isEnabled) : index
    },
    set(index) {
      activeKey.value = visible.value[index]?.key
    },
  })
  const active = computed((): Entry<Item> | undefined => visible.value[activeIndex.value])

  function close(): void {
    isWanted.value = false
  }

  function endTyping(): void {
    query.value = ''
    isTyping.value = false
  }

  function setModel(value: unknown): void {
    attempt(() => {
      if (isRef(now.value.modelValue)) now.value.modelValue.value = value
    })
  }

  function toggle(key: unknown, value?: unknown): void {
    setModel(keys.value.has(key) ? values.value.filter(other => modelKeyOf(other) !== key) : [...values.value, value])
  }

  function removeLast(): void {
    const key = [...keys.value].pop()
    if (isMultiple() && keys.value.size > 0 && !entryAt(key)?.isDisabled) attempt(() => toggle(key))
  }

  function choose(item: Item): void {
    const key = keyOf(valueOf(item))
    const entry = entryAt(key) ?? catalogOf([item]).get(key)
    if (!entry || isDisabled() || !isEnabled(entry)) return
    seen.set(key, entry)
    endTyping()
    activeKey.value = key
    if (isMultiple()) return toggle(key, valueOf(item))
    setModel(valueOf(item))
    close()
  }

  function select(item: Item): void {
    attempt(() => choose(item))
  }

  function activate({ key }: Entry<Item>): void {
    hoveredKey = undefined
    activeKey.value = key
  }

  const { isLoading } = paging
  const onKeydown = createKeyHandler({
    isOpen, query, visible, activeIndex, isLoading, isFilterable, isEnabled, activate, select, removeLast,
  })

  useClickOutside([input, list], (event) => {
    // As with a native select, a click on the backdrop of another library's dialog closes the list alone.
    if (event.type === 'click' && event.target && matches(event.target, 'dialog,[role=dialog]')) event.stopPropagation()
    close()
  }, () => ({ ignore: ignored.value, escape: true, focus: true, disabled: !isOpen.value }))

  watch(isOpen, (open) => {
    // Being disabled closes it for good.
    isWanted.value = open
    if (!open) endTyping()
    hoveredKey = undefined
    const [firstKey] = keys.value
    activeKey.value = open && !query.value ? firstKey : undefined
  }, { flush: 'sync' })
  watch(query, () => {
    hoveredKey = undefined
    activeKey.value = undefined
  }, { flush: 'sync' })

  watch([() => active.value?.key, isOpen, list, query], (_now, _before, onCleanup) => {
    const el = list.value
    if (!el || !isOpen.value || hoveredKey !== undefined && hoveredKey === activeKey.value) return
    // By the next frame a popper has moved and sized the list, and WebKit has put the caret where the click was.
    const frame = requestAnimationFrame(() => {
      attempt(() => revealActive(el))
      selectLabel()
    })
    onCleanup(() => cancelAnimationFrame(frame))
  })

  const label = computed(() => selected.value.length > 0 && !isMultiple() ? selected.value[0].label : '')
  /** So that typing replaces the label. */
  function selectLabel(): void {
    const el = input.value
    if (el && isFilterable() && !query.value && isFocusedInput(el)) attempt(() => el.select())
  }
  watch([label, isOpen], selectLabel, { flush: 'post' })

  if (process.env.NODE_ENV !== 'production') {
    guard(() => now.value === NO_OPTIONS ? undefined : checkUse(now.value), undefined)
  }
  if (instance) onDeactivated(close)
  onScopeDispose(() => {
    isStopped = true
    close()
  })

  const itemsOf = (some: Entry<Item>[]): Item[] => some.map(entry => entry.item)
  const idOf = (entry?: Entry<Item>): string | undefined => entry && `${id}-${entry.serial}`

  return {
    isOpen,
    query,
    visibleOptions: computed(() => itemsOf(visible.value)),
    visibleGroups: computed(() => [...groupBy(visible.value, entry => entry.group)]
      .map(([label, some]) => ({ label, options: itemsOf(some) }))),
    selectedOptions: computed(() => itemsOf(selected.value)),
    activeIndex,
    isLoading,
    error: paging.error,
    retry: paging.retry,
    select,
    clear() {
      endTyping()
      setModel(isMultiple() ? [] : undefined)
    },
    inputElement: input,
    listElement: list,
    inputProps: computed(() => markInput({
      'role': 'combobox',
      'autocomplete': 'off',
      'aria-autocomplete': isFilterable() ? 'list' : 'none',
      'aria-expanded': ariaFlag(isOpen.value),
      'aria-controls': id,
      'aria-activedescendant': idOf(active.value),
      'readonly': !isFilterable(),
      'disabled': isDisabled(),
      'value': query.value || (isTyping.value ? '' : label.value),
      onKeydown,
      onFocus(event?: Event) {
        touched.value = event?.target as Node | undefined
        selectLabel()
      },
      onClick() {
        isOpen.value = isFilterable() || !isOpen.value
      },
      // Also while composing: Android's keyboards compose every word.
      onInput(event: Event) {
        query.value = (event.target as HTMLInputElement).value
        isTyping.value = true
        isOpen.value = true
      },
    })),
    listProps: computed(() => markList({
      id,
      'role': 'listbox',
      'hidden': !isOpen.value,
      // A box that scrolls would be a stop for Tab.
      'tabindex': -1,
      'aria-multiselectable': ariaFlag(isMultiple()),
      'aria-busy': ariaFlag(isLoading.value),
      // The focus stays in the input, and a <label> around both does not click it.
      'onMousedown': (event: Event) => event.preventDefault(),
      'onClick': (event: Event) => event.preventDefault(),
    })),
    optionProps(item) {
      const key = keyOfItem(item)
      const entry = entryAt(key)
      return {
        'id': idOf(entry),
        'role': 'option',
        'aria-selected': ariaFlag(keys.value.has(key)),
        'aria-disabled': !isEnabled(entry) || undefined,
        'data-active': entry && entry === active.value ? '' : undefined,
        'onClick': () => select(item),
        onMousemove({ clientX, clientY }: MouseEvent) {
          // WebKit reports a move when the list scrolls under a resting pointer.
          const hasMoved = pointer !== `${clientX} ${clientY}`
          pointer = `${clientX} ${clientY}`
          if (!hasMoved || !isEnabled(entry)) return
          hoveredKey = key
          activeKey.value = key
        },
      }
    },
  }
}
