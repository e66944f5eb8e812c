import { computed, effectScope, getCurrentInstance, isRef, onDeactivated, onScopeDispose, shallowRef, toValue, useId, watch } from 'vue'
import type { MaybeRefOrGetter, Ref, VNode } from 'vue'
import { amount } from '../core/options/amount'
import { matches } from '../core/dom/findElement'
import { foldText } from '../core/data/foldText'
import { groupBy } from '../core/select/catalog'
import type { Catalog, Entry } from '../core/select/catalog'
import { revealActive } from '../core/select/reveal'
import { checkUse } from './select/checkUse'
import { createKeyHandler } from './select/keyboard'
import { createReaders } from './select/readers'
import type { SelectOption, UseSelectOptions, UseSelectReturn } from './select/types'
import { useSearch } from './select/useSearch'
import { useClickOutside } from './useClickOutside'

export type {
  SelectAccessor, SelectGroup, SelectItems, SelectOption, SelectPage, SelectRequest, SelectSearch, UseSelectOptions, UseSelectReturn,
} from './select/types'

/** Numbers the selects that are made outside components. */
let count = 0

/** Props that keep an element in a ref. A `ref` among them would lose to the user's own, where these hooks are merged. */
function capture(el: Ref<HTMLElement | undefined>): object {
  return {
    onVnodeMounted: (vnode: VNode) => el.value = vnode.el as HTMLElement,
    onVnodeBeforeUnmount: () => el.value = undefined,
  }
}

/** A combobox with no markup of its own: spread its props on an input, a list and the options. */
export function useSelect<Item = SelectOption>(options: MaybeRefOrGetter<UseSelectOptions<Item>>): UseSelectReturn<Item> {
  const scope = effectScope()
  return { ...scope.run(() => createSelect(computed(() => toValue(options))))!, stop: () => scope.stop() }
}

function createSelect<Item>(now: Readonly<Ref<UseSelectOptions<Item>>>): Omit<UseSelectReturn<Item>, 'stop'> {
  const instance = getCurrentInstance()
  const id = instance ? useId() : `knack-select-${count++}`
  const input = shallowRef<HTMLInputElement>()
  const list = shallowRef<HTMLElement>()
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

  const isMultiple = (): boolean => !!toValue(now.value.multiple)
  const isFilterable = (): boolean => toValue(now.value.filterable) ?? true
  const isDisabled = (): boolean => !!toValue(now.value.disabled)

  const [catalogOf, valueOf, keyOf] = createReaders(now)

  const isOpen = computed({
    get: () => isWanted.value && !isDisabled(),
    set: open => isWanted.value = open && !isDisabled() && !isStopped,
  })
  const term = (): string | undefined => now.value.search && (isOpen.value || query.value) ? query.value : undefined
  const [found, isStale, paging] = useSearch(now, term, list, catalogOf)
  const local = computed(() => catalogOf(toValue(now.value.options)))
  const catalog = computed(() => found.value ? catalogOf(found.value) : local.value)
  const entries = computed(() => [...catalog.value.values()])
  const visible = computed(() => {
    const text = found.value || !isFilterable() ? '' : foldText(query.value.trim())
    return entries.value.filter(entry => entry.text.includes(text))
  })

  const values = computed(() => {
    const model = now.value.modelValue?.value
    return isMultiple() ? Array.isArray(model) ? model as unknown[] : [] : [model]
  })
  const entryAt = (key: unknown): Entry<Item> | undefined => catalog.value.get(key) ?? local.value.get(key) ?? seen.get(key)
  /** The model may hold a whole option in place of its value. A user's function is not called on what may be no option. */
  function modelKeyOf(value: unknown): unknown {
    const key = keyOf(value)
    return entryAt(key) || typeof now.value.optionValue === 'function' ? key : (entryAt(keyOf(valueOf(value as Item))) ?? { key }).key
  }
  const keys = computed(() => new Set(values.value.map(modelKeyOf)))
  const selected = computed(() => [...keys.value].flatMap((key) => {
    const entry = entryAt(key)
    if (entry) seen.set(key, entry)
    return entry ?? []
  }))
  const isFull = computed(() => isMultiple() && keys.value.size >= (amount(toValue(now.value.multipleLimit)) || Infinity))
  const isEnabled = (entry?: Entry<Item>): boolean => !entry?.isDisabled && (!isFull.value || keys.value.has(entry?.key))

  // Held by key, so that it stays on its option as pages arrive.
  const activeIndex = computed({
    get() {
      const key = activeKey.value
      const index = key === undefined ? -1 : visible.value.findIndex(entry => entry.key === key && isEnabled(entry))
      return !isOpen.value ? -1 : index < 0 && query.value && !isStale() ? visible.value.findIndex(isEnabled) : index
    },
    set: index => activeKey.value = visible.value[index]?.key,
  })
  const active = computed(() => visible.value[activeIndex.value] as Entry<Item> | undefined)

  function close(): void {
    isWanted.value = false
  }

  function endTyping(): void {
    query.value = ''
    isTyping.value = false
  }

  function setModel(value: unknown): void {
    if (isRef(now.value.modelValue)) now.value.modelValue.value = value
  }

  function toggle(key: unknown, value?: unknown): void {
    setModel(keys.value.has(key) ? values.value.filter(other => modelKeyOf(other) !== key) : [...values.value, value])
  }

  function removeLast(): void {
    const key = [...keys.value].pop()
    if (isMultiple() && keys.value.size && !entryAt(key)?.isDisabled) toggle(key)
  }

  function select(item: Item): void {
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

  function activate({ key }: Entry<Item>): void {
    hoveredKey = undefined
    activeKey.value = key
  }

  const { isLoading } = paging
  const onKeydown = createKeyHandler({ isOpen, query, visible, activeIndex, isLoading, isFilterable, isEnabled, activate, select, removeLast })

  useClickOutside([input, list], (event) => {
    // The list goes first, and a dialog around it stays.
    if (event.type === 'keydown' || event.type === 'click' && matches(event.target!, 'dialog,[role=dialog],[data-knack-backdrop]')) {
      event.preventDefault()
      event.stopPropagation()
    }
    close()
  }, () => ({ ignore: now.value.ignore, escape: true, focus: true, disabled: !isOpen.value }))

  watch(isOpen, (open) => {
    // Being disabled closes it for good.
    isWanted.value = open
    if (!open) endTyping()
    hoveredKey = undefined
    activeKey.value = open && !query.value ? modelKeyOf(values.value[0]) : undefined
  }, { flush: 'sync' })
  watch(query, () => activeKey.value = hoveredKey = undefined, { flush: 'sync' })

  watch([() => active.value?.key, isOpen, list, query], (_now, _before, onCleanup) => {
    const el = list.value
    if (!el || !isOpen.value || hoveredKey !== undefined && hoveredKey === activeKey.value) return
    // By the next frame a popper has moved and sized the list, and WebKit has put the caret where the click was.
    const frame = requestAnimationFrame(() => {
      revealActive(el)
      selectLabel()
    })
    onCleanup(() => cancelAnimationFrame(frame))
  })

  const label = computed(() => selected.value[0] && !isMultiple() ? selected.value[0].label : '')
  /** So that typing replaces the label. */
  function selectLabel(): void {
    const el = input.value
    if (el && isFilterable() && !query.value && matches(el, 'input:focus')) el.select()
  }
  watch([label, isOpen], selectLabel, { flush: 'post' })

  if (process.env.NODE_ENV !== 'production') watch(() => checkUse(now.value), () => {})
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
    inputProps: computed(() => ({
      ...capture(input),
      'role': 'combobox',
      'autocomplete': 'off',
      'aria-autocomplete': isFilterable() ? 'list' : 'none',
      'aria-expanded': isOpen.value,
      'aria-controls': id,
      'aria-activedescendant': idOf(active.value),
      'readonly': !isFilterable(),
      'disabled': isDisabled(),
      'value': query.value || (isTyping.value ? '' : label.value),
      onKeydown,
      'onFocus': selectLabel,
      'onClick': () => isOpen.value = isFilterable() || !isOpen.value,
      // Also while composing: Android's keyboards compose every word.
      onInput(event: Event) {
        query.value = (event.target as HTMLInputElement).value
        isOpen.value = isTyping.value = true
      },
    })),
    listProps: computed(() => ({
      ...capture(list),
      id,
      'role': 'listbox',
      'hidden': !isOpen.value,
      // A box that scrolls would be a stop for Tab.
      'tabindex': -1,
      'aria-multiselectable': isMultiple(),
      'aria-busy': isLoading.value,
      // The focus stays in the input, and a <label> around both does not click it.
      'onMousedown': (event: Event) => event.preventDefault(),
      'onClick': (event: Event) => event.preventDefault(),
    })),
    optionProps(item) {
      const key = keyOf(valueOf(item))
      const entry = entryAt(key)
      return {
        'id': idOf(entry),
        'role': 'option',
        'aria-selected': keys.value.has(key),
        'aria-disabled': !isEnabled(entry) || undefined,
        'data-active': entry && entry === active.value ? '' : undefined,
        'onClick': () => select(item),
        onMousemove({ clientX, clientY }: MouseEvent) {
          // WebKit reports a move when the list scrolls under a resting pointer.
          const hasMoved = pointer !== `${clientX} ${clientY}`
          pointer = `${clientX} ${clientY}`
          if (!hasMoved || !isEnabled(entry)) return
          hoveredKey = activeKey.value = key
        },
      }
    },
  }
}
