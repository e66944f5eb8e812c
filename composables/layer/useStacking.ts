import { computed } from 'vue'
import { isSameList } from '../../core/data/isSameList'
import { overrideStyle } from '../../core/dom/overrideStyle'
import type { Styles } from '../../core/dom/overrideStyle'
import { hostTeleport } from '../../core/layer/hostTeleport'
import { liftAbove, placesOfUser } from '../../core/layer/liftAbove'
import { liftInPlace } from '../../core/layer/liftInPlace'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { styleOf } from '../../core/dom/tree'
import type { ElementSource, ReadonlyRef, Stoppable } from '../types'
import { useZIndex } from '../useZIndex'
import { elementsOf } from '../internal/elements'
import { currentOwner } from '../internal/owner'
import { portalsOf } from '../internal/portals'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import { placeOf } from '../internal/vueTree'
import { useLeave } from '../internal/useLeave'

export interface Stacking extends Stoppable {
  /** Open, and not in a page that `KeepAlive` has put away. */
  isOpen: ReadonlyRef<boolean>
  zIndex: ReadonlyRef<number>
  isTop: ReadonlyRef<boolean>
  /** Catches up now, for a behaviour that must come after it. */
  update: () => void
}

function stylesOnTop(box: HTMLElement, zIndex: number): Styles {
  const { position, pointerEvents } = styleOf(box)
  // Other libraries' dialogs and menus take the pointer from the body while they are open.
  const isNumbed = pointerEvents === 'none' && styleOf(box.ownerDocument.body).pointerEvents === 'none'
  return {
    'z-index': zIndex,
    ...position === 'static' && { position: 'relative' },
    ...isNumbed && { 'pointer-events': 'auto' },
  }
}

/**
 * Keeps an open element above what was opened before it: by its z-index, and over a native modal by the top layer.
 * `open` must not throw.
 */
export function useStacking(element: ElementSource, open: () => unknown): Stacking {
  const owner = currentOwner()
  const isActive = useIsActive()
  const isOpen = computed(() => isActive.value && !!open())
  const { zIndex, isTop, stop: leaveStack } = useZIndex(open)
  const leave = useLeave()
  let el: HTMLElement | undefined
  let releaseStyles: Stop | undefined
  let stopHosting: Stop | undefined
  let wasOpen = false
  let last: readonly unknown[] = []

  /** An element keeps its place for as long as it is leaving. */
  function release(...held: (Stop | undefined)[]): void {
    const stops = held.filter(stop => !!stop)
    if (el && stops.length > 0) leave.wait(el, () => stopAll(stops))
  }

  function detach(): void {
    release(releaseStyles, stopHosting)
    releaseStyles = undefined
    stopHosting = undefined
    wasOpen = false
    el = undefined
    last = []
  }

  function raise(box: HTMLElement): void {
    leave.finish()
    stopHosting = hostTeleport(box, portalsOf(owner, box)) ?? liftInPlace(box)
    liftAbove(box, zIndex.value, [placeOf(owner), ...placesOfUser(box.ownerDocument)])
  }

  function restyle(box: HTMLElement): void {
    releaseStyles?.()
    const setStyles = overrideStyle(box)
    releaseStyles = setStyles
    // Vue leaves teleported content in sight when its page is put away.
    setStyles(isActive.value ? stylesOnTop(box, zIndex.value) : { visibility: 'hidden' })
  }

  function update(): void {
    const next = elementsOf(element).at(0)
    const inputs = [next, isOpen.value, !!open(), zIndex.value]
    if (isSameList(inputs, last)) return
    if (next !== el) detach()
    el = next
    last = inputs
    if (!el) return
    if (isOpen.value !== wasOpen) {
      release(stopHosting)
      stopHosting = undefined
      if (isOpen.value) raise(el)
    }
    wasOpen = isOpen.value
    // A closed layer keeps its styles, for the sake of its leave transition.
    if (open()) restyle(el)
  }

  const stop = useBehaviour(update, { undo: detach, end: () => stopAll([leaveStack, leave.stop]) })

  return { isOpen, zIndex, isTop, update, stop }
}
