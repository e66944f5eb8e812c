import { isRef, toValue, unref } from 'vue'
import { aFunction, anAmount, check, warn } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import { valueAt } from '../../core/data/valueAt'
import { checkOptions } from '../internal/checkOptions'
import type { UseSelectOptions } from './types'

const isListOrLone = (value: unknown): boolean => Array.isArray(value) || typeof value !== 'object'

/** Warns of options that are wrong. For development builds only. */
export function checkUse<Item>(options: Partial<UseSelectOptions<Item>>): void {
  const anAccessor: Rule = {
    test: value => value == null || /string|function/.test(typeof value),
    expected: 'a property\'s name, a path or a function',
  }
  check('select', 'modelValue', options.modelValue, { test: isRef, expected: 'a writable ref' })
  for (const name of ['optionValue', 'optionLabel', 'optionDisabled', 'optionGroup'] as const) {
    check('select', name, unref(options[name]), anAccessor)
  }
  checkOptions('select', options, {
    options: { test: Array.isArray, expected: 'an array' },
    multipleLimit: anAmount,
    debounce: anAmount,
    search: aFunction,
    filter: aFunction,
    create: aFunction,
    ...toValue(options.multiple) && {
      // A router gives a lone value in place of a list of one.
      modelValue: { test: isListOrLone, expected: 'a ref of an array, since "multiple" is on' },
    },
  })
  const key = unref(options.valueKey)
  if (typeof key !== 'string') return
  const lacksKey = (value: unknown): boolean => {
    return Object(value) === value && !(value instanceof Date) && valueAt(value, key) == null
  }
  if ([toValue(options.modelValue)].flat().some(lacksKey)) {
    const advice = 'Name a property that tells the values apart.'
    warn(`select: "valueKey" is "${key}", which an object in the model lacks. ${advice}`)
  }
}
