import type { Stop } from '../dom/listen'

export interface Submission {
  name: string
  values: string[]
}

export interface HiddenFields {
  set: (submission: Submission | undefined) => void
  stop: Stop
}

/**
 * Has a form send some values for an input. The fields are the input's own children, which are never drawn: so they
 * keep its place in the form and its fieldset, and no selector or renderer finds a stranger beside it.
 */
export function createHiddenFields(input: HTMLInputElement): HiddenFields {
  const fields: HTMLInputElement[] = []

  function set({ name, values }: Submission = { name: '', values: [] }): void {
    const form = input.getAttribute('form')
    for (const spare of fields.splice(values.length)) spare.remove()
    for (const [index, value] of values.entries()) {
      fields[index] ??= input.appendChild(Object.assign(input.ownerDocument.createElement('input'), { type: 'hidden' }))
      Object.assign(fields[index], { name, value })
      if (form) fields[index].setAttribute('form', form)
    }
  }

  return { set, stop: () => set() }
}
