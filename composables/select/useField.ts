import { computed, shallowRef, toValue, watch } from 'vue'
import { isSameList } from '../../core/data/isSameList'
import { matches } from '../../core/dom/findElement'
import { stopAll } from '../../core/dom/listen'
import { createHiddenFields } from '../../core/select/hiddenFields'
import type { HiddenFields } from '../../core/select/hiddenFields'
import { holdRequirement } from '../../core/select/requirement'
import type { Requirement } from '../../core/select/requirement'
import { watchFieldsets } from '../../core/select/watchFieldsets'
import { watchReset } from '../../core/select/watchReset'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { SelectSettings } from './types'
import type { Choice } from './useChoice'

interface FieldSource<Item> {
  settings: SelectSettings<Item>
  choice: Choice<Item>
  /** The element that has the input's props, which may be a component's wrapper. */
  part: ReadonlyRef<HTMLElement | undefined>
  text: ReadonlyRef<string>
  /** The form has been reset, or has disabled the input. */
  onInterrupt: () => void
}

interface Field {
  /** Whether the browser is to validate or fill in the input. It does neither to one that is read-only. */
  needsBrowser: ReadonlyRef<boolean>
}

const isInput = (el: Element): el is HTMLInputElement => matches(el, 'input')
const copyOf = (model: unknown): unknown => Array.isArray(model) ? [...model] : model

function toText(key: unknown): string {
  return Object(key) === key ? JSON.stringify(key) : String(key ?? '')
}

/** Makes the select a control of its form: sent, required and reset as a native one is. */
export function useField<Item>(source: FieldSource<Item>, { guard, attempt }: Guards): Field {
  const { settings, choice, part, text } = source
  const name = guard(() => toValue(settings.now.value.name), undefined)
  const first = copyOf(choice.latest())
  const isRequired = shallowRef(false)
  const isAutofilled = shallowRef(false)
  let held: { fields: HiddenFields, requirement: Requirement } | undefined

  function update(): void {
    const keys = [...choice.keys.value]
    const isSent = !!name.value && !settings.isDisabled()
    attempt(() => {
      held?.fields.set(isSent ? { name: name.value, values: keys.map(toText) } : undefined)
      held?.requirement.update(keys.some(key => key != null && key !== ''), !!text.value)
    })
  }

  function beginReset(): () => void {
    const before = [choice.latest()].flat()
    return () => {
      source.onInterrupt()
      // A listener of the user's may have reset the model in its own way.
      const isUntouched = isSameList([choice.latest()].flat(), before)
      if (isUntouched && !isSameList(before, [first].flat())) choice.write(copyOf(first))
    }
  }

  watch(part, (el, _, onCleanup) => attempt(() => {
    const input = el && (isInput(el) ? el : el.querySelector('input'))
    if (!input) return
    const fields = createHiddenFields(input)
    const requirement = holdRequirement(input, (isOn) => {
      isRequired.value = isOn
    })
    const stops = [
      fields.stop, requirement.stop, watchReset(input, beginReset), watchFieldsets(input, source.onInterrupt),
    ]
    isAutofilled.value = !/^(off)?$/.test(input.getAttribute('autocomplete') ?? '')
    held = { fields, requirement }
    update()
    onCleanup(() => {
      held = undefined
      stopAll(stops)
    })
  }), { flush: 'sync' })

  // At once, for a form that is sent in the same tick, and again when the input has its text.
  const sources = [choice.keys, name, settings.isDisabled, text]
  watch(sources, update, { flush: 'sync' })
  watch(sources, update, { flush: 'post' })

  return { needsBrowser: computed(() => isRequired.value || isAutofilled.value) }
}
