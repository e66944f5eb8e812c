import { toRaw, unref } from 'vue'
import { createCatalog } from '../../core/select/catalog'
import type { Catalog } from '../../core/select/catalog'
import { valueAt } from '../../core/data/valueAt'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { UseSelectOptions } from './types'

export interface Readers<Item> {
  catalogOf: (items: unknown) => Catalog<Item>
  valueOf: (item: Item) => unknown
  /** What a value is compared by. */
  keyOf: (value: unknown) => unknown
}

type Accessor<Item> = string | ((item: Item) => unknown)

function read<Item>(item: Item, by: Accessor<Item>): unknown {
  return typeof by === 'function' ? by(item) : valueAt(item, by)
}

/** A function with no parameter is a getter of the name. */
function isGetter(by: unknown): by is () => string | undefined {
  return typeof by === 'function' && by.length === 0
}

/** Functions that read the user's items through the accessors as they are now. They throw if an accessor does. */
export function useReaders<Item>(
  options: ReadonlyRef<Partial<UseSelectOptions<Item>>>,
  { guard }: Guards,
): Readers<Item> {
  const valueKey = guard<Accessor<never>>(() => {
    const by = options.value.valueKey
    return (isGetter(by) ? by() : unref(by)) ?? 'id'
  }, 'id')
  const optionValue = guard(() => unref(options.value.optionValue) ?? 'value', 'value')
  const optionLabel = guard(() => unref(options.value.optionLabel) ?? 'label', 'label')
  const optionDisabled = guard(() => unref(options.value.optionDisabled) ?? 'disabled', 'disabled')
  const optionGroup = guard(() => unref(options.value.optionGroup), undefined)

  function keyOf(value: unknown): unknown {
    if (Object(value) !== value) return value
    if (value instanceof Date) return value.toJSON()
    // Only the user knows the type of their values.
    return read(value, valueKey.value as Accessor<unknown>) ?? toRaw(value)
  }

  function valueOf(item: Item): unknown {
    const value = read(item, optionValue.value)
    return value === undefined ? item : value
  }

  function catalogOf(items: unknown): Catalog<Item> {
    const groupedBy = optionGroup.value
    return createCatalog<Item>(items, {
      key: item => keyOf(valueOf(item)),
      label: item => read(item, optionLabel.value),
      disabled: item => read(item, optionDisabled.value),
      group: groupedBy ? item => read(item, groupedBy) : undefined,
    })
  }

  return { catalogOf, valueOf, keyOf }
}
