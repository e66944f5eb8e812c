import type { MessageBoxOptions } from '../../composables/useMessageBox'

/** The ways to call a message box. */
export type MessageBoxArguments =
  | [options: MessageBoxOptions]
  | [message: MessageBoxOptions['message'], options?: MessageBoxOptions]
  | [message: MessageBoxOptions['message'], title: string | undefined, options?: MessageBoxOptions]
