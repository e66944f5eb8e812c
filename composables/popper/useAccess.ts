import { computed, shallowRef } from 'vue'
import { controlOf, makeOperable, relate } from '../../core/popper/aria'
import { setReference } from '../../core/layer/tabOrder'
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
}

/** Opens a popper to keyboards and assistive technology. Returns the id of the element that names the popup. */
export function useAccess(options: AccessOptions): ReadonlyRef<string | undefined> {
  const { reference, trigger, isDisabled, role, openId, distantPopup } = options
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
    if (popup && reference.value) return setReference(popup, reference.value)
  })

  return labelId
}
