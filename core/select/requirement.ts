// The browser judges `required` by the input's text. A select is filled when something is chosen, whatever it shows.

import type { Stop } from '../dom/listen'

export interface Requirement {
  /** `showsText`: whether the input has text, or is about to. */
  update: (isChosen: boolean, showsText: boolean) => void
  stop: Stop
}

/** The browser's own words for a select with nothing chosen, in the user's language. */
function complaintIn(doc: Document): string {
  return Object.assign(doc.createElement('select'), { required: true }).validationMessage || 'Select an item.'
}

const holders = new WeakMap<object, { get: () => boolean, set: (isOn: unknown) => void }>()

/** Shared, since V8 keeps the first accessors that a shape of object gets, and all that their closures hold. */
const REQUIRED: PropertyDescriptor = {
  configurable: true,
  get() {
    return holders.get(this)?.get()
  },
  set(isOn: unknown) {
    holders.get(this)?.set(isOn)
  },
}

/** Takes over an input's `required`. `onChange` hears whether it is asked for. */
export function holdRequirement(input: HTMLInputElement, onChange: (isRequired: boolean) => void): Requirement {
  const complaint = complaintIn(input.ownerDocument)
  const observer = new MutationObserver(() => want(input.hasAttribute('required')))
  let isRequired = input.hasAttribute('required')
  let state = { isChosen: false, showsText: false }
  let isLifted = false

  function setLifted(isOn: boolean): void {
    if (isOn) input.setAttribute('aria-required', 'true')
    else if (isLifted) input.removeAttribute('aria-required')
    isLifted = isOn
    input.toggleAttribute('required', isRequired && !isOn)
    observer.takeRecords()
  }

  function setMissing(isMissing: boolean): void {
    // A message of the user's own stays.
    if (input.validity.customError && input.validationMessage && input.validationMessage !== complaint) return
    input.setCustomValidity(isMissing ? complaint : '')
  }

  function apply(): void {
    setLifted(isRequired && state.isChosen && !(state.showsText && input.value))
    setMissing(isRequired && !state.isChosen)
  }

  function want(isOn: unknown): void {
    isRequired = !!isOn
    apply()
    onChange(isRequired)
  }

  // While the attribute is lifted, no observer would hear Vue turn it off.
  holders.set(input, { get: () => isRequired, set: want })
  Object.defineProperty(input, 'required', REQUIRED)
  observer.observe(input, { attributeFilter: ['required'] })
  onChange(isRequired)

  return {
    update(isChosen, showsText) {
      if (observer.takeRecords().length > 0) want(input.hasAttribute('required'))
      state = { isChosen, showsText }
      if (isRequired) apply()
    },
    stop() {
      setLifted(false)
      if (isRequired) setMissing(false)
      observer.disconnect()
      Reflect.deleteProperty(input, 'required')
    },
  }
}
