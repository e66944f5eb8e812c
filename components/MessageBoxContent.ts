import { h, isVNode } from 'vue'
import type { FunctionalComponent, VNodeChild } from 'vue'
import type { KnackLabels } from '../composables/internal/config'
import type { MessageBox } from '../composables/useMessageBox'

interface Props { box: MessageBox, messageId: string, dismissal: 'close' | 'cancel', labels: KnackLabels }

function drawContent({ box, messageId, dismissal, labels }: Props): VNodeChild {
  const { title, message, showInput, inputType, editorErrorMessage: error, confirmButtonLoading: isBusy } = box
  const isTextarea = inputType === 'textarea'
  const errorId = `${messageId}-error`
  const part = (tag: string, name: string, props: object, children?: VNodeChild): VNodeChild =>
    h(tag, { 'data-knack-part': name, ...props }, [children])
  const button = (action: 'confirm' | 'cancel' | 'close', text: string, props: object): VNodeChild =>
    part('button', action, { type: 'button', onClick: box[action], ...props }, text)
  const row = 'display:flex;justify-content:end;align-items:start;gap:.5em;'

  return [
    part('div', 'header', { style: row }, [
      !!title && part('h2', 'title', { style: 'flex:1;margin:0' }, title),
      box.showClose !== false
      && button('close', '×', { 'aria-label': labels.close ?? 'Close', 'onClick': box[dismissal] }),
    ]),
    part('div', 'message', { id: messageId, style: 'overflow:auto;min-height:0;white-space:pre-line' },
      typeof message === 'function' ? message(box) : isVNode(message) ? message : `${message ?? ''}`),
    showInput && [
      h(isTextarea ? 'textarea' : 'input', {
        'data-knack-part': 'input',
        'style': 'flex:none',
        'type': isTextarea ? undefined : inputType,
        'value': box.inputValue,
        'placeholder': box.inputPlaceholder,
        'autofocus': true,
        'aria-label': title,
        'aria-labelledby': message && messageId,
        'aria-describedby': errorId,
        'aria-invalid': !!error,
        onInput({ target }: Event) {
          box.inputValue = (target as HTMLInputElement).value
          box.editorErrorMessage = ''
        },
        onKeydown(event: KeyboardEvent) {
          if (event.key !== 'Enter' || isTextarea) return
          // Or the same stroke would press the button that gets the focus back.
          event.preventDefault()
          box.confirm()
        },
      }),
      part('div', 'error', { id: errorId, role: 'alert' }, error),
    ],
    part('div', 'actions', { style: `${row}flex-wrap:wrap` }, [
      box.showCancelButton && button('cancel', box.cancelButtonText || (labels.cancel ?? 'Cancel'), {
        class: box.cancelButtonClass,
      }),
      box.showConfirmButton !== false && button('confirm', box.confirmButtonText || (labels.ok ?? 'OK'), {
        'class': box.confirmButtonClass,
        'autofocus': !showInput,
        'aria-busy': isBusy,
        // Not `disabled`, which would drop the focus.
        'aria-disabled': isBusy || box.confirmButtonDisabled,
      }),
    ]),
  ]
}

/** The default markup inside a message box's dialog. */
export const MessageBoxContent: FunctionalComponent<Props> = /* @__PURE__ */ Object.assign(drawContent, {
  compatConfig: { MODE: 3 as const },
})
