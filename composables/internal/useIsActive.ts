import { onActivated, onDeactivated, shallowRef } from 'vue'
import type { ReadonlyRef } from '../types'
import { currentComponent } from './vueTree'

/** False while `KeepAlive` has put the calling component away. Outside a component it stays true. */
export function useIsActive(): ReadonlyRef<boolean> {
  const isActive = shallowRef(true)
  if (currentComponent()) {
    onActivated(() => {
      isActive.value = true
    })
    onDeactivated(() => {
      isActive.value = false
    })
  }
  return isActive
}
