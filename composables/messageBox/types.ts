import type { Ref, StyleValue, VNode, VNodeChild } from 'vue'

/** How a box ended. `close` is every way but its two buttons. */
export type MessageBoxAction = 'confirm' | 'cancel' | 'close'

export interface MessageBoxResult {
  /** How the box ended. */
  action: MessageBoxAction
  /** The field's text. */
  value: string
}

/** Hears how a box ended. Typed as a method, so that a function which takes only one kind of answer fits. */
export type MessageBoxCallback = {
  call(answer: MessageBoxAction | MessageBoxResult, box: MessageBox): unknown
}['call']

export interface MessageBoxOptions {
  /** Text, a VNode, or a function that renders. HTML in a string stays text. */
  message?: string | VNode | ((box: MessageBox) => VNodeChild)
  /** The heading, which names the box. */
  title?: string
  /** Shown as `data-type`, and by the stylesheet as an icon. */
  type?: '' | 'primary' | 'success' | 'warning' | 'info' | 'error'
  /**
   * The text of the button that confirms.
   * @default 'OK'
   */
  confirmButtonText?: string
  /**
   * The text of the button that cancels.
   * @default 'Cancel'
   */
  cancelButtonText?: string
  /**
   * Whether there is a button that confirms.
   * @default true
   */
  showConfirmButton?: boolean
  /**
   * Whether there is a button that cancels. On in a confirm and a prompt.
   * @default false
   */
  showCancelButton?: boolean
  /**
   * Whether there is a close button in the corner.
   * @default true
   */
  showClose?: boolean
  /**
   * Whether there is a text field. On in a prompt.
   * @default false
   */
  showInput?: boolean
  /**
   * The field's first text.
   * @default ''
   */
  inputValue?: string
  /** The field's placeholder. */
  inputPlaceholder?: string
  /**
   * A `type` of `<input>`, or `'textarea'`.
   * @default 'text'
   */
  inputType?: string
  /** What the text must match. */
  inputPattern?: RegExp
  /** Refuses the text by returning `false` or a message, or by throwing. May be async. */
  inputValidator?: (value: string) => unknown
  /**
   * Shown for refused text, unless the validator gives a message.
   * @default 'Invalid input'
   */
  inputErrorMessage?: string
  /**
   * Whether a click on the backdrop closes it.
   * @default true
   */
  closeOnClickModal?: boolean
  /**
   * Whether Escape closes it.
   * @default true
   */
  closeOnPressEscape?: boolean
  /**
   * Whether a navigation closes it: to another hash, or any other.
   * @default true
   */
  closeOnHashChange?: boolean
  /**
   * Makes the `$` forms reject with `'close'` for all but the Cancel button.
   * @default false
   */
  distinguishCancelAndClose?: boolean
  /** Holds back a person's answer until it calls `done`. The box is busy until a promise that it returns settles. */
  beforeClose?: (action: MessageBoxAction, box: MessageBox, done: () => void) => unknown
  /** Called at the end with the action, or with `{ value, action }` if there is a field. */
  callback?: MessageBoxCallback
  /** Closes the box when it aborts. */
  signal?: AbortSignal
  /**
   * Whether the field, or else the confirm button, takes the focus. If not, the box does.
   * @default true
   */
  autofocus?: boolean
  /**
   * Whether the page is kept from scrolling.
   * @default true
   */
  lockScroll?: boolean
  /** Where it is rendered, in place of the app's `container`. */
  appendTo?: Element | string
  /** A class for the `<dialog>`. */
  customClass?: string
  /** Styles for the `<dialog>`. */
  customStyle?: StyleValue
  /** A class for the button that confirms. */
  confirmButtonClass?: string
  /** A class for the button that cancels. */
  cancelButtonClass?: string
}

export interface MessageBoxState {
  /** The field's text, for `v-model`. */
  inputValue: string
  /** Why the text was refused, or `''`. */
  editorErrorMessage: string
  /** Whether the box is busy, and cannot be confirmed. */
  confirmButtonLoading: boolean
  /** Keeps the box from being confirmed. */
  confirmButtonDisabled: boolean
  /** Validates the text, and asks to end with `confirm`. */
  confirm: () => void
  /** Asks to end with `cancel`. */
  cancel: () => void
  /** Asks to end with `close`. */
  close: () => void
}

/** An open box: its options and its state. It is reactive, and what is written to it shows. */
export type MessageBox = MessageBoxOptions & MessageBoxState

export interface UseMessageBoxReturn {
  /** The open box, for you to draw. */
  box: Readonly<Ref<MessageBox | undefined>>
  /** Asks a question, in place of any that is open. Never rejects. */
  open: (options?: MessageBoxOptions) => Promise<MessageBoxResult>
  /** Ends the open box, and any later one, with `close`. */
  stop: () => void
}
