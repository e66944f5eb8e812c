import { focus } from '../../core/dom/focus'
import { h, isVNode, shallowRef, toDisplayString } from 'vue'
import type { AppContext, Component, FunctionalComponent, HTMLAttributes, ShallowRef, VNodeChild } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { createCountdown } from '../../core/message/countdown'
import type { Countdown } from '../../core/message/countdown'
import { takeEscape } from '../../core/message/takeEscape'
import type { EscapeTaker } from '../../core/message/takeEscape'
import { configOf } from '../internal/config'
import { setScene } from './messageStage'
import type { Scene } from './messageStage'
import type { MessageItem, MessageOptions } from './types'
import { callHandler } from '../internal/owner'
import type { Owner } from '../internal/owner'
import { ownerIn } from '../internal/vueTree'

export type FullOptions = MessageOptions & Pick<MessageItem, 'kind' | 'type' | 'position' | 'duration'>
export type QueuedItem = MessageItem & { context?: AppContext }

interface Entry extends Countdown {
  item: QueuedItem
  onClose: Stop[]
}

type DataAttributes = { [name: `data-${string}`]: string }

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
  if (origin && entry.hasFocus()) focus(origin, { preventScroll: true })
  if (entries.length === 0) {
    escape?.stop()
    escape = undefined
    origin = undefined
    setScene()
  }
  publish()
  for (const handler of entry.onClose.splice(0)) handler()
}

function isComponent(message: unknown): message is Component {
  if (typeof message === 'function') return true
  return typeof message === 'object' && !!message && ['render', 'setup', 'template'].some(name => name in message)
}

function contentOf(message: unknown): FunctionalComponent {
  function content(): VNodeChild {
    if (isVNode(message)) return message
    return isComponent(message) ? h(message) : toDisplayString(message)
  }
  return Object.assign(content, { compatConfig: { MODE: 3 as const } })
}

function createEntry(options: FullOptions, context: AppContext | undefined, owner: Owner): Entry {
  const closeEntry = (): void => close(entry)
  const countdown = createCountdown(closeEntry)
  const { hear } = countdown
  const props: HTMLAttributes & DataAttributes = {
    'data-knack-message': '',
    // The one live role that is spoken when it arrives together with its text.
    'role': 'alert',
    'class': options.customClass,
    'style': { pointerEvents: 'auto' },
    'onClick': event => entries.includes(entry) && callHandler(owner, options.onClick, event),
    'onPointerenter': hear,
    'onPointerleave': hear,
    'onFocusout': hear,
    onFocusin(event) {
      const from = event.relatedTarget as HTMLElement | null
      if (from && !from.closest('[data-knack-message]')) origin = from
      hear(event)
    },
  }
  const content = contentOf(options.message)
  const item = { ...options, id: ++lastId, count: 0, context, props, content, close: closeEntry }
  const entry: Entry = { ...countdown, item, onClose: [] }
  entries.push(entry)
  return entry
}

/** Closes the oldest messages beyond the most that may show, sparing those in use and those that stay. */
function makeRoom(max: number, newest: Entry): void {
  while (entries.length > max) {
    const idle = entries.filter(other => other !== newest && !other.isPaused())
    close(idle.find(({ item }) => item.duration) ?? idle.at(0) ?? entries[0])
  }
}

/** Adds a message, and returns the way to close it. For browsers only: a server's requests would share the queue. */
export function addMessage(options: FullOptions, context: AppContext | undefined, draw: Scene['draw']): Stop {
  const { max = DEFAULT_MAX, container } = configOf(context)
  const { type, duration, message, title, position } = options
  const owner = ownerIn(context)
  const isSame = ({ item }: Entry): boolean =>
    item.message === message && item.title === title && item.position === position
  const entry = options.grouping && entries.find(isSame) || createEntry(options, context, owner)
  const props: HTMLAttributes & DataAttributes = { ...entry.item.props, 'data-type': type }

  entry.item = { ...entry.item, type, duration, count: entry.item.count + 1, props }
  if (options.onClose) entry.onClose.push(() => callHandler(owner, options.onClose))
  entry.start(duration)
  escape ??= takeEscape(isTop => entries.find(each => each.hasFocus())?.item.close ?? (isTop && closeMessages))
  escape.raise()
  setScene({ container, draw, owner })
  makeRoom(max >= 1 ? max : DEFAULT_MAX, entry)
  publish()
  return entry.item.close
}
