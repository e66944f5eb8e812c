import { tryOnScopeDispose } from '@vueuse/core'
import { shallowReactive, shallowRef } from 'vue'
import { listen } from '../core/dom/listen'
import { aFunction, oneOf, warn } from '../core/options/misuse'
import { checkOptions } from './internal/checkOptions'
import { configOf, currentContext, labelsOf } from './internal/config'
import { callHandler, currentOwner, reportError } from './internal/owner'
import { refusalOf } from './messageBox/refusalOf'
import type {
  MessageBox, MessageBoxAction, MessageBoxCallback, MessageBoxOptions, MessageBoxResult, MessageBoxState,
  UseMessageBoxReturn,
} from './messageBox/types'

export type {
  MessageBox, MessageBoxAction, MessageBoxCallback, MessageBoxOptions, MessageBoxResult, MessageBoxState,
  UseMessageBoxReturn,
}

function checkBox(options: MessageBoxOptions): void {
  checkOptions('message box', options, {
    type: oneOf('', 'primary', 'success', 'warning', 'info', 'error'),
    inputPattern: { test: value => value instanceof RegExp, expected: 'a regular expression' },
    inputValidator: aFunction,
    beforeClose: aFunction,
    callback: aFunction,
  })
  if (Reflect.get(options, 'dangerouslyUseHTMLString')) {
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

  function ask(options: MessageBoxOptions, resolve: (result: MessageBoxResult) => void): void {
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
      return work.finally(() => {
        box.confirmButtonLoading = false
      })
    }

    async function answer(action: MessageBoxAction): Promise<void> {
      const isConfirm = action === 'confirm'
      if (isOver || isConfirm && (box.confirmButtonLoading || box.confirmButtonDisabled)) return
      const value = box.inputValue
      const ownTurn = ++turn
      if (isConfirm && box.showInput) {
        box.editorErrorMessage = ''
        const refusal = await whileBusy(refusalOf(box, value, owner))
        // The person has since cancelled, or changed the text.
        if (isOver || turn !== ownTurn || box.inputValue !== value) return
        if (refusal !== undefined) {
          box.editorErrorMessage = refusal || box.inputErrorMessage || labelsOf(config).invalid || 'Invalid input'
          return
        }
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
  }

  function open(options: MessageBoxOptions = {}): Promise<MessageBoxResult> {
    return new Promise((resolve) => {
      try {
        ask(options, resolve)
      }
      catch (error) {
        reportError(owner, error)
        resolve({ value: '', action: 'close' })
      }
    })
  }

  function stop(): void {
    isStopped = true
    abort?.()
  }

  tryOnScopeDispose(stop)
  return { box: current, open, stop }
}
