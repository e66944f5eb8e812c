import { computed, shallowRef } from 'vue'
import { activeElementOf } from '../../core/dom/focus'
import { controlOf, makeOperable, relate } from '../../core/popper/aria'
import { tabAfter } from '../../core/popper/tabOrder'
import type { PopperTrigger } from '../../core/popper/triggers'
import type { ReadonlyRef } from '../types'
import { useAttachment } from './useAttachment'

interface AccessOptions {
  reference: ReadonlyRef<HTMLElement | undefined>
  trigger: ReadonlyRef<PopperTrigger>
  isDisabled: () => boolean
  role: ReadonlyRef<string | undefined>
  /** The popup's id, while it is open. */
  openId: () => string | undefined
  /** The popup, while it is open and rendered away from the reference. */
  distantPopup: () => HTMLElement | undefined
  /** Tab has passed the popup's end. */
  onLeave: () => void
}

const isFocusable = (el: Element): el is HTMLElement => 'tabIndex' in el

/** Opens a popper to keyboards and assistive technology. Returns the id of the element that names the popup. */
export function useAccess(options: AccessOptions): ReadonlyRef<string | undefined> {
  const { reference, trigger, isDisabled, role, openId, distantPopup, onLeave } = options
  const activeTrigger = computed(() => isDisabled() ? 'manual' : trigger.value)
  const labelId = shallowRef<string>()

  useAttachment([reference, activeTrigger], 'sync', () => {
    if (reference.value) return makeOperable(controlOf(reference.value), activeTrigger.value)
  })

  useAttachment([reference, role, openId, trigger], 'post', () => {
    if (!reference.value) return
    const control = controlOf(reference.value)
    const stop = relate(control, { role: role.value, id: openId() })
    labelId.value = control.id || undefined
    return stop
  })

  useAttachment([reference, distantPopup], 'post', () => {
    const popup = distantPopup()
    if (!popup) return
    // With no reference, as in a context menu, it follows whatever has the focus.
    const before = reference.value ?? activeElementOf(popup.ownerDocument)
    if (before && isFocusable(before) && !popup.contains(before)) return tabAfter(before, popup, onLeave)
  })

  return labelId
}
