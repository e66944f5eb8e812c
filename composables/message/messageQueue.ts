import { h, isVNode, shallowRef, toDisplayString } from 'vue'
import type { AppContext, ComponentOptions, HTMLAttributes, ShallowRef, VNodeChild } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { createCountdown } from '../../core/message/countdown'
import type { Countdown } from '../../core/message/countdown'
import { takeEscape } from '../../core/message/takeEscape'
import type { EscapeTaker } from '../../core/message/takeEscape'
import { configOf } from '../internal/config'
import { setScene } from './messageStage'
import type { Scene } from './messageStage'
import type { MessageItem, MessageOptions } from './messageTypes'
import { callHandler } from '../internal/owner'
import type { Owner } from '../internal/owner'

export type FullOptions = MessageOptions & Pick<MessageItem, 'kind' | 'type' | 'position' | 'duration'>
export type QueuedItem = MessageItem & { context?: AppContext }

interface Entry extends Countdown {
  item: QueuedItem
  onClose: Stop[]
}

const DEFAULT_MAX = 8

/** Only written here, so that an effect which shows a message does not come to depend on the others. */
export const items: ShallowRef<QueuedItem[]> = /* @__PURE__ */ shallowRef([])
/** How many components draw the messages themselves. */
export const drawers: ShallowRef<number> = /* @__PURE__ */ shallowRef(0)

let entries: Entry[] = []
let lastId = 0
let escape: EscapeTaker | undefined
/** Where the focus was before it entered the messages. */
let origin: HTMLElement | undefined

function publish(): void {
  items.value = entries.map(({ item }) => item)
}

export function closeMessages(test: (item: MessageItem) => boolean = () => true): void {
  for (const { item } of [...entries]) if (test(item)) item.close()
}

function close(entry: Entry): void {
  if (!entries.includes(entry)) return
  entries = entries.filter(other => other !== entry)
  entry.start(0)
  if (entry.hasFocus()) origin?.focus({ preventScroll: true })
  if (!entries[0]) {
    escape!.stop()
    escape = origin = undefined
    setScene()
  }
  publish()
  for (const handler of entry.onClose.splice(0)) handler()
}

function contentOf(message: unknown): VNodeChild {
  const { render, setup, template } = (message ?? {}) as ComponentOptions
  return isVNode(message) ? message : typeof message === 'function' || render || setup || template ? h(message!) : toDisplayString(message)
}

function createEntry(options: FullOptions, context: AppContext | undefined, owner: Owner): Entry {
  const entry = { ...createCountdown(() => close(entry)), onClose: [] as Stop[] } as Entry
  const { hear } = entry
  const props = {
    'data-knack-message': '',
    // The one live role that is spoken when it arrives together with its text.
    'role': 'alert',
    'class': options.customClass,
    'style': { pointerEvents: 'auto' },
    'onClick': (event: MouseEvent) => entries.includes(entry) && callHandler(owner, options.onClick, event),
    'onPointerenter': hear,
    'onPointerleave': hear,
    'onFocusout': hear,
    onFocusin(event: FocusEvent) {
      const from = event.relatedTarget as HTMLElement | null
      if (from && !from.closest('[data-knack-message]')) origin = from
      hear(event)
    },
  } as HTMLAttributes
  entry.item = { ...options, id: ++lastId, count: 0, context, props, content: () => contentOf(options.message), close: () => close(entry) }
  entries.push(entry)
  return entry
}

/** Adds a message, and returns the way to close it. For browsers only: a server's requests would share the queue. */
export function addMessage(options: FullOptions, context: AppContext | undefined, draw: Scene['draw']): Stop {
  const { max, container } = configOf(context)
  const { type, duration } = options
  // Its caller may be long gone, so a handler's error goes straight to the app.
  const owner = (context && { appContext: context }) as Owner
  const isSame = ({ item }: Entry): boolean => (['message', 'title', 'position'] as const).every(name => item[name] === options[name])
  const entry = options.grouping && entries.find(isSame) || createEntry(options, context, owner)
  const { count, props } = entry.item

  entry.item = { ...entry.item, type, duration, count: count + 1, props: { ...props, 'data-type': type } as HTMLAttributes }
  if (options.onClose) entry.onClose.push(() => callHandler(owner, options.onClose))
  entry.start(duration)
  escape ??= takeEscape(isTop => entries.find(each => each.hasFocus())?.item.close ?? (isTop && closeMessages))
  escape.raise()
  setScene({ container, draw })

  while (entries.length > (max! >= 1 ? max! : DEFAULT_MAX)) {
    const idle = entries.filter(other => other !== entry && !other.isPaused())
    close(idle.find(({ item }) => item.duration) ?? idle[0] ?? entries[0]!)
  }
  publish()
  return entry.item.close
}
