import {
  computed, getCurrentInstance, getCurrentScope, onActivated, onDeactivated, onMounted, onScopeDispose, shallowRef, toValue, watch,
} from 'vue'
import type { HTMLAttributes } from 'vue'
import { closeMessages, drawers, items } from './message/messageQueue'
import { messageStage } from './message/messageStage'
import type { MessageContent, MessageItem, MessageOptions, MessagePosition, MessageType } from './message/messageTypes'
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
  const instance = getCurrentInstance()
  // Not before mounting: a server has no messages, and hydration must agree with it.
  const isActive = shallowRef(!instance && !!globalThis.document)
  const isStopped = shallowRef(false)
  const isOn = (): boolean => isActive.value && !isStopped.value

  const stopWatching = watch(() => isOn() && (toValue(toValue(options)?.draw) ?? true), (draws, _, onCleanup) => {
    if (!draws) return
    drawers.value++
    onCleanup(() => drawers.value--)
  }, { immediate: true, flush: 'sync' })

  function stop(): void {
    isStopped.value = true
    stopWatching()
  }

  if (instance) {
    onMounted(() => isActive.value = true)
    onActivated(() => isActive.value = true)
    onDeactivated(() => isActive.value = false)
  }
  if (getCurrentScope()) onScopeDispose(stop)

  return {
    messages: computed(() => isOn() ? items.value : []),
    container: computed(() => isOn() ? messageStage() : undefined),
    regionProps: { 'data-knack-messages': '', 'style': { pointerEvents: 'none' } } as HTMLAttributes,
    close: id => closeMessages(item => item.id === id),
    closeAll: () => closeMessages(),
    stop,
  }
}
