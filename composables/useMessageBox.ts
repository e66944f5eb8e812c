import { onScopeDispose, shallowReactive, shallowRef } from 'vue'
import type { Ref, StyleValue, VNode, VNodeChild } from 'vue'
import { listen } from '../core/dom/listen'
import { aFunction, oneOf, warn } from '../core/options/misuse'
import { checkOptions } from './internal/checkOptions'
import { configOf, currentContext } from './internal/config'
import { callHandler, currentOwner, reportError } from './internal/owner'

/** How a box ended. `close` is every way but its two buttons. */
export type MessageBoxAction = 'confirm' | 'cancel' | 'close'

export interface MessageBoxResult {
  /** How the box ended. */
  action: MessageBoxAction
  /** The field's text. */
  value: string
}

/** Hears how a box ended. Typed as a method, so that a function which takes only one kind of answer fits. */
export type MessageBoxCallback = { call(answer: MessageBoxAction | MessageBoxResult, box: MessageBox): unknown }['call']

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
   * Whether a change of the URL's hash closes it.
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

function checkBox(options: MessageBoxOptions): void {
  checkOptions('message box', options, {
    type: oneOf('', 'primary', 'success', 'warning', 'info', 'error'),
    inputPattern: { test: value => value instanceof RegExp, expected: 'a regular expression' },
    inputValidator: aFunction,
    beforeClose: aFunction,
    callback: aFunction,
  })
  if ((options as { dangerouslyUseHTMLString?: boolean }).dangerouslyUseHTMLString) {
    warn('message box: "dangerouslyUseHTMLString" is not supported, so the message shows as text. Pass a VNode.')
  }
}

/** A question and its answer, with validation and no markup. */
export function useMessageBox(): UseMessageBoxReturn {
  const owner = currentOwner()
  const config = configOf(currentContext())
  const current = shallowRef<MessageBox>()
  let isStopped = !globalThis.document
  let abort: (() => void) | undefined

  /** Why the box refuses a text, if it does. */
  async function errorOf({ inputPattern, inputValidator, inputErrorMessage }: MessageBox, text: string): Promise<string> {
    let verdict: unknown
    try {
      // `search`, because `test` goes on from its last match under the `g` flag.
      verdict = inputPattern && text.search(inputPattern) < 0 ? false : typeof inputValidator !== 'function' || await inputValidator(text)
    }
    catch (error) {
      reportError(owner, error)
      verdict = typeof error === 'string' || error instanceof Error ? error : false
    }
    if (verdict instanceof Error) verdict = verdict.message
    if (verdict !== false && typeof verdict !== 'string') return ''
    return verdict || inputErrorMessage || config.labels?.invalid || 'Invalid input'
  }

  const open = (options: MessageBoxOptions = {}): Promise<MessageBoxResult> => new Promise((resolve) => {
    if (process.env.NODE_ENV !== 'production') checkBox(options)
    let isOver = false
    let turn = 0
    const box: MessageBox = shallowReactive({
      editorErrorMessage: '',
      confirmButtonLoading: false,
      confirmButtonDisabled: false,
      ...options,
      inputValue: `${options.inputValue ?? ''}`,
      confirm: () => callHandler(owner, answer, 'confirm'),
      cancel: () => callHandler(owner, answer, 'cancel'),
      close: () => callHandler(owner, answer, 'close'),
    })
    const stopListening = options.signal && listen(options.signal, 'abort', () => end())

    function end(action: MessageBoxAction = 'close', value = box.inputValue): void {
      if (isOver) return
      isOver = true
      stopListening?.()
      if (current.value === box) current.value = undefined
      resolve({ value, action })
      callHandler(owner, box.callback, box.showInput ? { value, action } : action, box)
    }

    async function whileBusy<T>(work: Promise<T>): Promise<T> {
      box.confirmButtonLoading = true
      return work.finally(() => box.confirmButtonLoading = false)
    }

    async function answer(action: MessageBoxAction): Promise<void> {
      const isConfirm = action === 'confirm'
      if (isOver || isConfirm && (box.confirmButtonLoading || box.confirmButtonDisabled)) return
      const value = box.inputValue
      const ownTurn = ++turn
      if (isConfirm && box.showInput) {
        box.editorErrorMessage = ''
        const error = await whileBusy(errorOf(box, value))
        // The person has since cancelled, or changed the text.
        if (isOver || turn !== ownTurn || box.inputValue !== value) return
        box.editorErrorMessage = error
        if (error) return
      }
      const done = (): void => end(action, value)
      const work = typeof box.beforeClose === 'function' ? box.beforeClose(action, box, done) : done()
      if (work instanceof Promise) await whileBusy(work)
    }

    if (isStopped || options.signal?.aborted) return end()
    const endLast = abort
    abort = end
    current.value = box
    endLast?.()
  })

  function stop(): void {
    isStopped = true
    abort?.()
  }

  onScopeDispose(stop, true)
  return { box: current, open, stop }
}
