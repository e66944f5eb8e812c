import { computed } from 'vue'
import { isSameList } from '../../core/data/isSameList'
import { overrideStyle } from '../../core/dom/overrideStyle'
import { hostTeleport } from '../../core/layer/hostTeleport'
import { liftAbove } from '../../core/layer/liftAbove'
import type { Stop } from '../../core/dom/listen'
import { styleOf } from '../../core/dom/tree'
import type { ElementSource, ReadonlyRef, Stoppable } from '../types'
import { useZIndex } from '../useZIndex'
import { elementsOf } from '../internal/elements'
import { currentOwner } from '../internal/owner'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import { keptPortals, portalFinder } from '../internal/vueTree'

export interface Stacking extends Stoppable {
  /** Open, and not in a page that `KeepAlive` has put away. */
  isOpen: ReadonlyRef<boolean>
  zIndex: ReadonlyRef<number>
  isTop: ReadonlyRef<boolean>
}

/** Keeps an open element above what was opened before it: by its z-index, and over a native modal by the top layer. */
export function useStacking(element: ElementSource, open: () => unknown): Stacking {
  const owner = currentOwner()
  const isActive = useIsActive()
  const isOpen = computed(() => isActive.value && !!open())
  const { zIndex, isTop, stop: leaveStack } = useZIndex(open)
  let el: HTMLElement | undefined
  let releaseStyles: Stop | undefined
  let stopHosting: Stop | undefined
  let wasOpen = false
  let last: readonly unknown[] = []

  function attach(next?: HTMLElement): void {
    if (next === el) return
    releaseStyles?.()
    stopHosting?.()
    releaseStyles = stopHosting = undefined
    wasOpen = false
    el = next
  }

  const stop = useBehaviour(() => {
    const now = [elementsOf(element)[0], isOpen.value, !!open(), zIndex.value] as const
    if (isSameList(now, last)) return
    last = now
    attach(now[0])
    if (!el) return
    if (isOpen.value !== wasOpen) {
      stopHosting?.()
      const portals = portalFinder(owner, el)
      stopHosting = isOpen.value ? hostTeleport(el, () => isActive.value ? portals() : keptPortals(owner)) : undefined
      if (isOpen.value) liftAbove(el, zIndex.value, [owner?.vnode.el as Node, el.ownerDocument.activeElement])
    }
    wasOpen = isOpen.value
    // A closed layer keeps its styles, for the sake of its leave transition.
    if (!open()) return
    releaseStyles?.()
    // Vue leaves teleported content in sight when its page is put away.
    const setStyles = overrideStyle(el)
    releaseStyles = setStyles
    setStyles(isActive.value
      ? { 'z-index': zIndex.value, ...styleOf(el).position === 'static' && { position: 'relative' } }
      : { visibility: 'hidden' })
  }, {
    end() {
      attach()
      leaveStack()
    },
  })

  return { isOpen, zIndex, isTop, stop }
}
