import { nextTick, shallowRef } from 'vue'
import type { AppContext, ShallowRef } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { noteOrigin, returnFocus } from '../../core/message/focusOrigin'
import type { Messages } from '../../core/message/joinStack'
import { stackIn } from '../../core/stack/stack'
import { configOf } from '../internal/config'
import { clearScene, setScene } from './messageStage'
import type { Scene } from './messageStage'
import { openMessage } from './openMessage'
import type { FullOptions, OpenMessage, QueuedItem } from './openMessage'
import type { MessageItem } from './types'
import { callHandler } from '../internal/owner'
import { ownerIn } from '../internal/vueTree'

/** What one call can do with its message. */
export interface Caller {
  close: Stop
  update: (options: FullOptions) => void
}

const DEFAULT_MAX = 8

/** Only written here, so that an effect which shows a message does not come to depend on the others. */
export const items: ShallowRef<QueuedItem[]> = /* @__PURE__ */ shallowRef([])
/** How many components draw the messages themselves. */
export const drawers: ShallowRef<number> = /* @__PURE__ */ shallowRef(0)

let open: OpenMessage[] = []

const has = (message: OpenMessage): boolean => open.includes(message)
const takesEscape = ({ item }: OpenMessage): boolean => item.escape !== false

function publish(): void {
  items.value = open.map(({ item }) => item)
}

export function closeMessages(test: (item: MessageItem) => boolean = () => true): void {
  for (const { item } of [...open]) if (test(item)) item.close()
}

function close(message: OpenMessage): void {
  if (!has(message)) return
  open = open.filter(other => other !== message)
  message.countdown.stop()
  if (message.countdown.focused()) returnFocus()
  publish()
  if (open.length === 0) clearScene()
  for (const handler of message.onClose.splice(0)) handler()
}

const onStack: Messages = {
  // A list of the user's own may be drawn anywhere.
  elements: () => open.flatMap(({ countdown }) => countdown.focused() ?? []),
  wantsEscape: () => open.some(takesEscape),
  onEscape() {
    const { gesture } = stackIn(document)
    const closable = open.filter(message => takesEscape(message) && (!gesture || message.gesture !== gesture))
    const focused = closable.find(({ countdown }) => countdown.focused())
    for (const message of focused ? [focused] : closable) close(message)
  },
}

/** Closes the oldest messages beyond the most that may show, sparing those in use and those that stay. */
function makeRoom(max: number, newest: OpenMessage): void {
  while (open.length > max) {
    const idle = open.filter(other => other !== newest && !other.countdown.isHeld())
    close(idle.find(({ item }) => item.duration) ?? idle.at(0) ?? open[0])
  }
}

function change(message: OpenMessage, options: Parameters<OpenMessage['change']>[0]): void {
  const hadFocus = message.countdown.focused()
  message.gesture = stackIn(document).gesture
  message.change(options)
  publish()
  // The new content may lack the control that had the focus.
  if (hadFocus) void nextTick(() => document.activeElement === document.body && returnFocus())
}

/** Adds a message. For browsers only: a server's requests would share the queue. */
export function addMessage(first: FullOptions, context: AppContext | undefined, draw: Scene['draw']): Caller {
  const { max = DEFAULT_MAX, container } = configOf(context)
  const owner = ownerIn(context)
  const isSame = ({ item }: OpenMessage): boolean =>
    item.message === first.message && item.title === first.title && item.position === first.position
  const joined = first.grouping ? open.find(isSame) : undefined
  const message = joined ?? openMessage(first, context, { has, close })
  let { onClose } = first

  if (!joined) open.push(message)
  message.onClose.push(() => callHandler(owner, onClose))
  change(message, { ...message.item, type: first.type, duration: first.duration, count: message.item.count + 1 })
  noteOrigin()
  setScene({ container, draw, owner, messages: onStack })
  makeRoom(max >= 1 ? max : DEFAULT_MAX, message)

  return {
    close: message.item.close,
    update(options) {
      if (!has(message)) return
      onClose = options.onClose
      change(message, options)
    },
  }
}
