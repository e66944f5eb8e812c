import { isRef, toValue, unref } from 'vue'
import { aFunction, anAmount, check, warn } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import { valueAt } from '../../core/data/valueAt'
import { checkOptions } from '../internal/checkOptions'
import type { UseSelectOptions } from './types'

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
    ...toValue(options.multiple) && {
      modelValue: { test: Array.isArray, expected: 'a ref of an array, since "multiple" is on' },
    },
  })
  const key = unref(options.valueKey)
  if (typeof key !== 'string') return
  if ([toValue(options.modelValue)].flat().some(value => Object(value) === value && valueAt(value, key) == null)) {
    const advice = 'Name a property that tells the values apart.'
    warn(`select: "valueKey" is "${key}", which an object in the model lacks. ${advice}`)
  }
}
