import { computed, isRef, toValue } from 'vue'
import { asList } from '../../core/data/looseKeys'
import type { Entry } from '../../core/select/catalog'
import type { Guards } from '../internal/useGuards'
import { useLateWrite } from '../internal/useLateWrite'
import type { ReadonlyRef } from '../types'
import type { Readers } from './readers'
import type { SelectSettings } from './types'
import type { Options } from './useCatalog'

export interface Choice<Item> {
  /** Those of the model's values. */
  keys: ReadonlyRef<Set<unknown>>
  selected: ReadonlyRef<Entry<Item>[]>
  /** Whether no more can be chosen. */
  isFull: ReadonlyRef<boolean>
  isEnabled: (entry?: Entry<Item>) => boolean
  /** The model, or what is on its way to it. */
  latest: () => unknown
  write: (model: unknown) => void
  /** Makes an option the value, or adds it to the values. With `canRemove`, one that is among them is removed. */
  choose: (entry: Entry<Item>, how: { canRemove: boolean }) => void
  removeLast: () => void
}

/** The model, read as the options that it names. */
export function useChoice<Item>(
  { now, isMultiple, limit }: SelectSettings<Item>,
  { keyOf, valueOf }: Readers<Item>,
  { entryAt, ownKey, keep }: Options<Item>,
  { guard, attempt }: Guards,
): Choice<Item> {
  // In a new box each time, so that `triggerRef` gets through.
  const box = guard(() => ({ model: toValue(now.value.modelValue) }), { model: undefined })
  const late = useLateWrite(() => box.value.model)

  /** The model may hold a whole option in place of its value. */
  function modelKeyOf(value: unknown): unknown {
    const key = ownKey(keyOf(value))
    // A user's function is not called on what may be no option.
    if (entryAt(key) || typeof now.value.optionValue === 'function') return key
    return (entryAt(ownKey(keyOf(valueOf(value as Item)))) ?? { key }).key
  }

  function valuesOf(model: unknown): unknown[] {
    if (isMultiple()) return asList(model)
    return Array.isArray(model) && model.length === 1 && !entryAt(modelKeyOf(model)) ? model : [model]
  }

  const keys = guard(() => new Set(valuesOf(box.value.model).map(modelKeyOf)), new Set())
  const isFull = computed(() => isMultiple() && keys.value.size >= limit())

  function write(model: unknown): void {
    const { modelValue } = now.value
    if (isRef(modelValue)) attempt(() => late.write(modelValue, model))
  }

  /** The latest values by their keys. A text that stands for an option's number gives way to that number. */
  function latestValues(): Map<unknown, unknown> {
    return new Map(valuesOf(late.latest()).map((value) => {
      const key = modelKeyOf(value)
      const entry = Object(value) === value ? undefined : entryAt(key)
      return [key, entry && (key !== value || valueOf(entry.item) instanceof Date) ? valueOf(entry.item) : value]
    }))
  }

  return {
    keys,
    selected: computed(() => [...keys.value].flatMap((key) => {
      const entry = entryAt(key)
      if (entry) keep(entry)
      return entry ?? []
    })),
    isFull,
    isEnabled: entry => !entry?.isDisabled && (!isFull.value || keys.value.has(entry?.key)),
    latest: late.latest,
    write,
    choose(entry, { canRemove }) {
      keep(entry)
      if (!isMultiple()) return write(valueOf(entry.item))
      const values = latestValues()
      if (values.has(entry.key) ? !canRemove : values.size >= limit()) return
      if (!values.delete(entry.key)) values.set(entry.key, valueOf(entry.item))
      write([...values.values()])
    },
    removeLast: () => attempt(() => {
      const values = isMultiple() ? [...latestValues()] : []
      const last = values.pop()
      if (last && !entryAt(last[0])?.isDisabled) write(values.map(([, value]) => value))
    }),
  }
}
