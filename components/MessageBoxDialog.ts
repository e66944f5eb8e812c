import { h, onBeforeUnmount, onMounted, shallowRef, toRaw } from 'vue'
import type { Component } from 'vue'
import type { AppConfig } from '../composables/internal/config'
import { currentOwner, reportError } from '../composables/internal/owner'
import { portalsOf } from '../composables/internal/portals'
import { useMessageBox } from '../composables/useMessageBox'
import type { MessageBox, MessageBoxOptions, MessageBoxResult } from '../composables/useMessageBox'
import { openModal } from '../core/layer/openModal'
import { lockScroll } from '../core/stack/modal/scrollLock'
import { listen, stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { ignoreLeftovers } from '../core/messageBox/ignoreLeftovers'
import { styleOf } from '../core/dom/tree'
import { MessageBoxContent } from './MessageBoxContent'

interface Props { options: MessageBoxOptions, config: AppConfig, end: (result: MessageBoxResult) => void }

/** Puts a box's dialog into effect. Each step adds its way back to `stops`, since the next may fail. */
function show(dialog: HTMLDialogElement, box: MessageBox, abort: Stop, stops: Stop[]): void {
  const doc = dialog.ownerDocument
  if (box.lockScroll !== false) stops.push(lockScroll(doc))
  if (box.closeOnHashChange !== false) stops.push(listen(window, 'hashchange', abort))
  stops.push(ignoreLeftovers(dialog))
  stops.push(openModal(dialog, {
    portals: portalsOf(currentOwner(), dialog),
    ask(reason) {
      if (reason === 'close') abort()
      else if ((reason === 'escape' ? box.closeOnPressEscape : box.closeOnClickModal) !== false) box.close()
    },
  }).stop)
  // A reset such as `* { margin: 0 }` takes away the margins by which the browser centres a dialog.
  const { margin, inset } = styleOf(dialog)
  if (margin === '0px' && inset === '0px') dialog.style.margin = 'auto'
  // A dialog that goes with its container fires no event, and would leave the page locked.
  const removals = new MutationObserver(() => dialog.isConnected || abort())
  removals.observe(doc, { childList: true, subtree: true })
  stops.push(() => removals.disconnect())
  if (box.autofocus === false) dialog.focus()
}

/** Safari lets the keyboard scroll only what has a `tabindex`. */
function makeScrollable(message: HTMLElement | null | undefined): void {
  if (message && message.scrollHeight > message.clientHeight) message.tabIndex = 0
}

/** One question in a native modal dialog, from its mounting on. */
export const MessageBoxDialog: Component<Props> = {
  compatConfig: { MODE: 3 },
  props: ['options', 'config', 'end'],
  setup({ options, config, end }: Props) {
    const owner = currentOwner()
    const { box: current, open, stop } = useMessageBox()
    open(options).then(end)
    const box = current.value
    if (!box) return () => null
    const el = shallowRef<HTMLDialogElement>()
    // Not a counter, which would repeat in a second bundled copy.
    const messageId = `knack-${Math.random().toString(36).slice(2)}`
    const stops: Stop[] = []

    onMounted(() => {
      try {
        // There is none if the render has failed.
        if (el.value) show(el.value, box, stop, stops)
        makeScrollable(el.value?.querySelector(`#${messageId}`))
      }
      catch (error) {
        reportError(owner, error)
        stopAll(stops)
        stop()
      }
    })
    onBeforeUnmount(() => stopAll(stops))

    return () => {
      const { title, message } = box
      const custom = toRaw(config.components?.messageBox)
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
        'style': ['display:flex;flex-direction:column;gap:.75em;overflow-wrap:anywhere', box.customStyle],
      }, custom ? h(custom, { box, messageId }) : h(MessageBoxContent, { box, messageId, labels: config.labels }))
    }
  },
}
