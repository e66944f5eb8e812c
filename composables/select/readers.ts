import { toRaw, toValue } from 'vue'
import { createCatalog } from '../../core/select/catalog'
import type { Catalog } from '../../core/select/catalog'
import { valueAt } from '../../core/data/valueAt'
import type { ReadonlyRef } from '../types'
import type { SelectAccessor, UseSelectOptions } from './types'

type Readers<Item> = [catalogOf: (items: unknown) => Catalog<Item>, valueOf: (item: Item) => unknown, keyOf: (value: unknown) => unknown]

/** Functions that read the user's items through the accessors as they are now. */
export function createReaders<Item>(options: ReadonlyRef<UseSelectOptions<Item>>): Readers<Item> {
  const read = (item: Item, by: SelectAccessor<Item>): unknown => typeof by === 'function' ? by(item) : valueAt(item, toValue(by))

  function keyOf(value: unknown): unknown {
    if (Object(value) !== value) return value
    const by = options.value.valueKey
    // A function with no parameter is a getter of the name.
    const isReader = typeof by === 'function' && by.length
    return read(value as Item, (isReader ? by : toValue(by) ?? 'id') as SelectAccessor<Item>) ?? toRaw(value)
  }

  function valueOf(item: Item): unknown {
    const value = read(item, options.value.optionValue ?? 'value')
    return value === undefined ? item : value
  }

  function catalogOf(items: unknown): Catalog<Item> {
    const { optionLabel, optionDisabled, optionGroup } = options.value
    return createCatalog<Item>(items, {
      key: item => keyOf(valueOf(item)),
      label: item => read(item, optionLabel ?? 'label'),
      disabled: item => read(item, optionDisabled ?? 'disabled'),
      group: optionGroup ? item => read(item, optionGroup) : undefined,
    })
  }

  return [catalogOf, valueOf, keyOf]
}
