import { h, onBeforeUnmount, onMounted, shallowRef, toRaw } from 'vue'
import type { Component } from 'vue'
import { labelsOf } from '../composables/internal/config'
import type { AppConfig } from '../composables/internal/config'
import { callHandler, currentOwner, reportError } from '../composables/internal/owner'
import { portalsOf } from '../composables/internal/portals'
import { useMessageBox } from '../composables/useMessageBox'
import type { MessageBox, MessageBoxOptions, MessageBoxResult } from '../composables/useMessageBox'
import { isDeparture } from '../core/dialog/isDeparture'
import { presentDialog } from '../core/dialog/presentDialog'
import type { DialogOptions, PresentedDialog } from '../core/dialog/presentDialog'
import { withoutFocusEvents } from '../core/dialog/withoutFocusEvents'
import { stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { ignoreLeftovers } from '../core/messageBox/ignoreLeftovers'
import { lookModal } from '../core/messageBox/lookModal'
import { scrollIfNeeded } from '../core/dom/scrollIfNeeded'
import type { Navigation } from '../core/stack/navigation'
import { MessageBoxContent } from './MessageBoxContent'

interface Props {
  options: MessageBoxOptions
  config: AppConfig
  /** What the close button and the backdrop answer. */
  dismissal: 'close' | 'cancel'
  /** Whether a navigation came with the question. */
  isExpected: (navigation: Navigation) => boolean
  /** A focus handler has asked, and would ask again, without end, if it heard the focus come back. */
  isRaisedByFocus: boolean
  /** Takes the answer, as the box starts to leave. */
  end: (result: MessageBoxResult) => void
  /** Called when it has left. */
  remove: Stop
}

/** Other libraries' menus turn the body's pointer events off while they are open. */
const STYLE = 'display:flex;flex-direction:column;gap:.75em;overflow-wrap:anywhere;pointer-events:auto'

/** How a box answers the stack. `abort` ends it without asking `beforeClose`. */
function dismissalOf(box: MessageBox, abort: Stop, { isExpected, dismissal }: Props): DialogOptions {
  let hasOwnClick = false
  return {
    ask(reason, event) {
      if (reason === 'close') return abort()
      // The second half of a double click on the opener lands on the backdrop.
      if (reason === 'outside') hasOwnClick ||= !('detail' in event && Number(event.detail) > 1)
      const isAllowed = reason === 'escape' ? box.closeOnPressEscape : hasOwnClick && box.closeOnClickModal
      if (isAllowed !== false) box[reason === 'escape' ? 'close' : dismissal]()
    },
    onNavigate(navigation) {
      if (box.closeOnHashChange !== false && isDeparture(navigation) && !isExpected(navigation)) abort()
    },
  }
}

/** Fits a dialog that has just been shown to its content. Each step adds its way back, since the next may fail. */
function arrange(dialog: HTMLDialogElement, messageId: string, stops: Stop[]): void {
  const message = dialog.querySelector<HTMLElement>(`#${messageId}`)
  stops.push(lookModal(dialog, `dialog[aria-describedby=${messageId}]`))
  stops.push(scrollIfNeeded(message ? [dialog, message] : [dialog]))
  // The focus may have gone to a button at the end of a long text.
  dialog.scrollTop = 0
  // Safari lets the keyboard scroll only what has a `tabindex`.
  if (message && message.scrollHeight > message.clientHeight) message.tabIndex = 0
}

/** One question in a modal dialog, from its mounting until it has left. */
export const MessageBoxDialog: Component<Props> = {
  compatConfig: { MODE: 3 },
  props: ['options', 'config', 'dismissal', 'isExpected', 'isRaisedByFocus', 'end', 'remove'],
  setup(props: Props) {
    const { options, config, dismissal, isRaisedByFocus, end, remove } = props
    const owner = currentOwner()
    const { box: current, open, stop } = useMessageBox()
    let presented: PresentedDialog | undefined
    open(options).then((result) => {
      const leave = (): void => callHandler(owner, presented?.leave ?? remove, remove)
      if (isRaisedByFocus) withoutFocusEvents(leave)
      else leave()
      end(result)
    })
    const box = current.value
    if (!box) return () => null
    const el = shallowRef<HTMLDialogElement>()
    // Not a counter, which would repeat in a second bundled copy.
    const messageId = `knack-${Math.random().toString(36).slice(2)}`
    const stops: Stop[] = []

    const show = (dialog: HTMLDialogElement): void => {
      stops.push(ignoreLeftovers(dialog))
      presented = presentDialog(dialog, {
        ...dismissalOf(box, stop, props),
        portals: portalsOf(owner, dialog),
        lock: box.lockScroll === false ? undefined : { hidesPage: false },
      })
      stops.push(presented.stop)
      arrange(dialog, messageId, stops)
      if (box.autofocus === false) dialog.focus()
    }

    function hide(): void {
      presented = undefined
      stopAll(stops)
    }

    onMounted(() => {
      try {
        // There is none if the render has failed.
        if (el.value) show(el.value)
      }
      catch (error) {
        reportError(owner, error)
        stop()
        hide()
      }
    })
    onBeforeUnmount(hide)

    return () => {
      const { title, message } = box
      const custom = toRaw(config.components?.messageBox)
      const content = custom
        ? h(custom, { box, messageId })
        : h(MessageBoxContent, { box, messageId, dismissal, labels: labelsOf(config) })
      return h('dialog', {
        'ref': el,
        'data-knack-message-box': '',
        'data-type': box.type || undefined,
        'role': box.showInput ? undefined : 'alertdialog',
        'tabindex': -1,
        'aria-label': title || (typeof message === 'string' ? message : undefined),
        'aria-labelledby': title ? undefined : messageId,
        'aria-describedby': messageId,
        'class': box.customClass,
        'style': [STYLE, box.customStyle],
      }, content)
    }
  },
}
