import { h, isVNode, shallowRef, toDisplayString } from 'vue'
import type { AppContext, Component, FunctionalComponent, HTMLAttributes, ShallowRef, VNodeChild } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { createCountdown } from '../../core/message/countdown'
import type { Countdown } from '../../core/message/countdown'
import { noteOrigin } from '../../core/message/focusOrigin'
import type { Gesture } from '../../core/stack/types'
import type { MessageItem, MessageOptions } from './types'
import { callHandler } from '../internal/owner'
import { ownerIn } from '../internal/vueTree'

export type FullOptions = MessageOptions & Pick<MessageItem, 'kind' | 'type' | 'position' | 'duration'>
export type QueuedItem = MessageItem & FullOptions & { context?: AppContext }

export interface OpenMessage {
  /** Replaced at each change, never changed. */
  item: QueuedItem
  countdown: Countdown
  /** One for each call that `grouping` has joined. */
  onClose: Stop[]
  /** The user's press or key that was under way when it last changed. */
  gesture?: Gesture
  /** Shows these options, and starts the time again. */
  change: (options: FullOptions & { count?: number }) => void
}

type Attributes = HTMLAttributes & { [name: `data-${string}`]: string }

let lastId = 0

function isComponent(message: unknown): message is Component {
  if (typeof message === 'function') return true
  return typeof message === 'object' && !!message && ['render', 'setup', 'template'].some(name => name in message)
}

/** One component for the message's whole life, so that new content is patched and keeps its state. */
function contentOf(source: ShallowRef<unknown>): FunctionalComponent {
  function content(): VNodeChild {
    const message = source.value
    if (isVNode(message)) return message
    return isComponent(message) ? h(message) : toDisplayString(message)
  }
  return Object.assign(content, { compatConfig: { MODE: 3 as const } })
}

/** The state of one message. Its time starts with the first change. */
export function openMessage(
  first: FullOptions,
  context: AppContext | undefined,
  queue: { has: (message: OpenMessage) => boolean, close: (message: OpenMessage) => void },
): OpenMessage {
  const source = shallowRef<unknown>()
  const close = (): void => queue.close(message)
  const countdown = createCountdown(close)
  const { hear } = countdown
  const props: Attributes = {
    'data-knack-message': '',
    // The one live role that is spoken when it arrives together with its text.
    'role': 'alert',
    'style': { pointerEvents: 'auto' },
    'onClick': event => queue.has(message) && callHandler(ownerIn(context), message.item.onClick, event),
    'onPointerenter': hear,
    'onPointerleave': hear,
    'onFocusout': hear,
    onFocusin(event) {
      noteOrigin(event.relatedTarget)
      hear(event)
    },
  }
  const fixed = { id: ++lastId, context, content: contentOf(source), close }

  const message: OpenMessage = {
    item: { ...first, ...fixed, props, count: 0 },
    countdown,
    onClose: [],
    change(options) {
      const current: Attributes = { ...props, 'class': options.customClass, 'data-type': options.type }
      message.item = { count: message.item.count, ...options, ...fixed, props: current }
      source.value = options.message
      countdown.start(options.duration)
    },
  }
  return message
}
