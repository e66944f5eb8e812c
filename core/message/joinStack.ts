import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { observeSize } from '../dom/observeSize'
import { inOrder } from '../stack/order'
import { addEntry, removeEntry, stackIn } from '../stack/stack'
import type { Entry } from '../stack/types'
import { raiseLayer, removeLayer, stackOf } from '../zIndex/zIndexStack'
import type { StackLayer } from '../zIndex/zIndexStack'
import { perBurst } from './perBurst'
import { followOpened, isOpenDialog, isUsingEscape, openDialogs } from './rivals'

/** What the stack needs to know of the messages. */
export interface Messages {
  elements: () => Element[]
  wantsEscape: () => boolean
  onEscape: () => void
}

export interface Place {
  /** Comes before every layer and dialog that is open now. */
  raise: () => void
  stop: Stop
}

/** Holds one place on the stack for all messages: that of the newest. */
export function joinStack(messages: Messages): Place {
  const stack = stackIn(document)
  const zIndexes = stackOf(window)
  const layer: StackLayer = { least: 0, value: 0, onChange() {} }
  /** The dialogs that have been open since before the newest message. */
  let below = new Set<Element>()
  const watches: Stop[] = []

  const use = followOpened(stack)
  const hasOpened = (): boolean => isUsingEscape(stack) || use.hasOpened()

  const entry: Entry = {
    onUse: use.onUse,
    hasOpened,
    kind: 'message',
    ignore: [],
    get elements() {
      return messages.elements()
    },
    get wants() {
      return { escape: messages.wantsEscape() }
    },
    zIndex: () => layer.value,
    isCovered: () => hasLaterLayer() || openDialogs().some(el => !below.has(el)) || hasOpened(),
    ask: messages.onEscape,
  }

  /** Messages are drawn inside the top dialog, which would make them the innermost whenever it opened. */
  function hasLaterLayer(): boolean {
    const layers = inOrder(stack.layers)
    return layers.slice(layers.indexOf(entry) + 1).some(other => other.isModal || other.wants.escape)
  }

  const moveToTop = perBurst(() => {
    addEntry(document, entry)
    stopAll(watches)
    below = new Set(openDialogs())
    // One that closes has no size, and when it opens again it is the later.
    for (const el of below) watches.push(observeSize(el, 'border-box', () => isOpenDialog(el) || below.delete(el)))
  })

  return {
    raise() {
      if (zIndexes.layers.at(-1) !== layer) raiseLayer(zIndexes, layer)
      moveToTop()
    },
    stop() {
      stopAll(watches)
      removeLayer(zIndexes, layer)
      removeEntry(document, entry)
    },
  }
}
