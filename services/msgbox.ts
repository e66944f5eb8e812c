// The message boxes with Element's contract: all but a confirmation rejects.

import type { MessageBoxOptions, MessageBoxResult } from '../composables/useMessageBox'
import { handled } from './messageBox/handled'
import { closeAll, openBox } from './messageBox/openBox'
import { CONFIRM, optionsOf, PROMPT, STRICT_ALERT } from './messageBox/optionsOf'
import type { MessageBoxArguments } from './messageBox/types'

function ask<T>(args: MessageBoxArguments, defaults?: MessageBoxOptions): Promise<T> {
  const options = optionsOf(args, defaults)
  const answer = openBox(options).then(({ value, action }) => {
    if (action !== 'confirm') throw options.distinguishCancelAndClose ? action : 'cancel'
    return (options.showInput ? { value, action } : action) as T
  })
  // Code that passes a callback does not look at the promise.
  if (options.callback) answer.catch(() => {})
  return globalThis.document ? answer : handled(answer)
}

/**
 * Tells something. Resolves with `'confirm'`, and rejects on the close button. Escape and the backdrop do not close it.
 */
export function $alert(...args: MessageBoxArguments): Promise<'confirm'> {
  return ask(args, STRICT_ALERT)
}

/** Asks yes or no. Resolves with `'confirm'`, or rejects with `'cancel'`. */
export function $confirm(...args: MessageBoxArguments): Promise<'confirm'> {
  return ask(args, CONFIRM)
}

/** Asks for text. Resolves with `{ value, action }`, or rejects with `'cancel'`. */
export function $prompt(...args: MessageBoxArguments): Promise<MessageBoxResult> {
  return ask(args, PROMPT)
}

/** Shows a box. Resolves with `'confirm'`, or `{ value, action }` if it has a field, or rejects with `'cancel'`. */
export const $msgbox: {
  (options: MessageBoxOptions & { showInput: true }): Promise<MessageBoxResult>
  (...args: MessageBoxArguments): Promise<'confirm' | MessageBoxResult>
  alert: typeof $alert
  confirm: typeof $confirm
  prompt: typeof $prompt
  /** Closes every open box. */
  close: () => void
} = /* @__PURE__ */ Object.assign(
  (...args: MessageBoxArguments) => ask<never>(args),
  { alert: $alert, confirm: $confirm, prompt: $prompt, close: closeAll },
)
