import type { MessageBoxResult } from '../composables/useMessageBox'
import { closeAll, openBox } from './messageBox/openBox'
import { CONFIRM, optionsOf, PROMPT } from './messageBox/optionsOf'
import type { MessageBoxArguments } from './messageBox/types'

export type { MessageBoxArguments }

/** Shows a box, and resolves with how it ended and the text of its field. */
export const showMessageBox: {
  (...args: MessageBoxArguments): Promise<MessageBoxResult>
  /** Ends every open box with `close`, without asking `beforeClose`. */
  closeAll: () => void
} = /* @__PURE__ */ Object.assign((...args: MessageBoxArguments) => openBox(optionsOf(args)), { closeAll })

/** Tells something, and resolves when the box has gone. */
export async function showAlert(...args: MessageBoxArguments): Promise<void> {
  await openBox(optionsOf(args))
}

/** Asks yes or no. Resolves with `true` only if the person confirms. */
export async function showConfirm(...args: MessageBoxArguments): Promise<boolean> {
  return (await openBox(optionsOf(args, CONFIRM))).action === 'confirm'
}

/** Asks for text. Resolves with it, or with `null` unless the person confirms. */
export async function showPrompt(...args: MessageBoxArguments): Promise<string | null> {
  const { action, value } = await openBox(optionsOf(args, PROMPT))
  return action === 'confirm' ? value : null
}
