import { computed, shallowRef, toValue } from 'vue'
import type { HTMLAttributes } from 'vue'
import { useBehaviour } from './internal/useBehaviour'
import { useIsActive } from './internal/useIsActive'
import { closeMessages, drawers, items } from './message/messageQueue'
import { messageStage } from './message/messageStage'
import type { MessageContent, MessageItem, MessageOptions, MessagePosition, MessageType } from './message/types'
import type { Live, ReadonlyRef, Stoppable } from './types'

export type { MessageContent, MessageItem, MessageOptions, MessagePosition, MessageType }

export interface UseMessagesOptions {
  /**
   * Whether you draw the messages, in place of the default markup. Turn it off just to read or close them.
   * @default true
   */
  draw?: Live<boolean>
}

export interface UseMessagesReturn extends Stoppable {
  /** The open messages and notifications, oldest first. Empty until the component has mounted. */
  messages: ReadonlyRef<readonly MessageItem[]>
  /** A target for `<Teleport>` that stays usable over native dialogs and fullscreen. Undefined until mounted. */
  container: ReadonlyRef<HTMLElement | undefined>
  /** Bind these to the element around the messages: layers leave it usable, and clicks pass between the messages. */
  regionProps: HTMLAttributes
  /** Closes the message with this id. */
  close: (id: number) => void
  /** Closes all messages and notifications. */
  closeAll: () => void
}

/** The queue of `showMessage` and `showNotification`, for you to draw. */
export function useMessages(options?: Live<UseMessagesOptions>): UseMessagesReturn {
  const isActive = useIsActive()
  // Not before mounting: a server has no messages, and hydration must agree with it.
  const isStarted = shallowRef(false)
  const isOn = (): boolean => isStarted.value && isActive.value
  let isDrawing = false

  function setDrawing(next: boolean): void {
    if (next !== isDrawing) drawers.value += next ? 1 : -1
    isDrawing = next
  }

  const stop = useBehaviour(() => {
    if (!globalThis.document) return
    const draws = toValue(toValue(options)?.draw) ?? true
    isStarted.value = true
    setDrawing(draws && isActive.value)
  }, {
    undo() {
      isStarted.value = false
      setDrawing(false)
    },
  })

  return {
    messages: computed(() => isOn() ? items.value : []),
    container: computed(() => isOn() ? messageStage() : undefined),
    regionProps: { 'data-knack-messages': '', 'style': { pointerEvents: 'none' } } as HTMLAttributes,
    close: id => closeMessages(item => item.id === id),
    closeAll: () => closeMessages(),
    stop,
  }
}
