import type { HTMLAttributes, InputHTMLAttributes, MaybeRef, Ref } from 'vue'
import type { Live, ReadonlyRef, Stoppable } from '../types'
import type { UseClickOutsideOptions } from '../useClickOutside'

/** The shape of an option that needs no accessors. */
export interface SelectOption<Value = unknown> {
  value: Value
  label?: string
  disabled?: boolean
}

export interface SelectGroup<Item = SelectOption> {
  label?: string
  options: readonly Item[]
  /** Disables all its options. */
  disabled?: boolean
}

/** Options, groups of them, or both. */
export type SelectItems<Item> = readonly (SelectGroup<Item> | Item)[]

/** A property's name, a path such as `owner.id`, or a function of the item. */
export type SelectAccessor<Item, Result = unknown> = MaybeRef<string> | ((item: Item) => Result)

export interface SelectRequest {
  /** Counts from 1 for each query. */
  page: number
  /** Aborted when the query changes or the list closes. */
  signal: AbortSignal
}

/** A page of options. Without `hasMore`, the first page that brings nothing new is the last. */
export type SelectPage<Item> = SelectItems<Item> | { options: SelectItems<Item>, hasMore?: boolean }

export type SelectSearch<Item> =
  (query: string, request: SelectRequest) => SelectPage<Item> | PromiseLike<SelectPage<Item>>

export interface UseSelectOptions<Item = SelectOption> {
  /** A writable ref of the chosen value, or of an array of them when `multiple`. */
  modelValue: Ref<unknown>
  /** Options, or groups of them as `{ label, options }`. With `search`, those known before it answers. */
  options?: Live<SelectItems<Item> | null>
  /**
   * Lets several options be chosen, and keeps the list open after each.
   * @default false
   */
  multiple?: Live<boolean>
  /**
   * The most options that can be chosen, or 0 for no limit.
   * @default 0
   */
  multipleLimit?: Live<number>
  /**
   * Typing filters the list. If false the input is read-only, and typing jumps to an option.
   * @default true
   */
  filterable?: Live<boolean>
  /**
   * Disables the input and closes the list.
   * @default false
   */
  disabled?: Live<boolean>
  /**
   * What values that are objects are compared by: a property, a path or a function of the value.
   * @default 'id'
   */
  valueKey?: Live<string> | ((value: never) => unknown)
  /**
   * Reads an option's value. An option that has none is its own value.
   * @default 'value'
   */
  optionValue?: SelectAccessor<Item>
  /**
   * Reads an option's label. An option that has none shows its value.
   * @default 'label'
   */
  optionLabel?: SelectAccessor<Item, string | number | undefined>
  /**
   * Reads whether an option is disabled.
   * @default 'disabled'
   */
  optionDisabled?: SelectAccessor<Item>
  /** Reads the label of an option's group. With it, an item that has `options` is an option like any other. */
  optionGroup?: SelectAccessor<Item, string | undefined>
  /** Decides whether a local option matches what has been typed, which is trimmed and not empty. */
  filter?: (option: Item, query: string) => boolean
  /** Gives the option to add and choose for a text that is no option's label, a promise of it, or nothing to refuse. */
  create?: (text: string) => NoInfer<Item> | null | undefined | Promise<NoInfer<Item> | null | undefined>
  /** The name under which a form sends the value, or each of the values. */
  name?: Live<string>
  /** Fetches a page of options, in place of local filtering: on opening, on typing, and as the list scrolls. */
  search?: SelectSearch<Item>
  /**
   * Milliseconds without typing before `search` is called.
   * @default 200
   */
  debounce?: Live<number>
  /** Elements, components, refs or selectors on which a click leaves the list open, such as tags. */
  ignore?: UseClickOutsideOptions['ignore']
}

export interface UseSelectReturn<Item = SelectOption> extends Stoppable {
  /** Whether the list is open. Writable. */
  isOpen: Ref<boolean>
  /** What has been typed. Writable. Closing the list empties it. */
  query: Ref<string>
  /** Your items that match the query, group after group. */
  visibleOptions: ReadonlyRef<Item[]>
  /** The visible options by group. Those in no group share one with no label. */
  visibleGroups: ReadonlyRef<SelectGroup<Item>[]>
  /** Your items for the model's values, in its order. A value whose option has never been seen is left out. */
  selectedOptions: ReadonlyRef<Item[]>
  /** The index in `visibleOptions` of the option that Enter would choose, or -1. Writable. */
  activeIndex: Ref<number>
  /** Whether a search is running, or waiting for the typing to pause. */
  isLoading: ReadonlyRef<boolean>
  /** What the last search threw, until the next starts. */
  error: ReadonlyRef<unknown>
  /** Asks again for the page that failed. */
  retry: () => Promise<void>
  /** Chooses an option as a click does: when `multiple`, one that is chosen already is removed. */
  select: (option: Item) => void
  /** Empties the query and sets the model to `undefined`, or to `[]` when `multiple`. */
  clear: () => void
  /** Whether `create` would be asked for the query, for a row such as "Add …". */
  canCreate: ReadonlyRef<boolean>
  /** Creates and chooses the option for the query, as Enter does. */
  createOption: () => void
  /** For `v-bind` on the `<input>`. */
  inputProps: ReadonlyRef<InputHTMLAttributes>
  /** For `v-bind` on the list. */
  listProps: ReadonlyRef<HTMLAttributes>
  /** For `v-bind` on each option. */
  optionProps: (option: Item) => HTMLAttributes
  /** The element that has `inputProps`, to anchor a popper to. */
  inputElement: ReadonlyRef<HTMLElement | undefined>
  /** The element that has `listProps`, for a popper to position. */
  listElement: ReadonlyRef<HTMLElement | undefined>
}

/** The options as they are now. None of these throws. */
export interface SelectSettings<Item> {
  now: ReadonlyRef<Partial<UseSelectOptions<Item>>>
  isMultiple: () => boolean
  isFilterable: () => boolean
  isDisabled: () => boolean
  limit: () => number
}
