import { computed } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { isFollowing, lacksAnchor } from '../core/popper/createPopper'
import type { PopperPlacement, PopperPoint } from '../core/popper/locate'
import type { PopperAnchor, UsePopperOptions, UsePopperReturn } from './popper/types'
import { usePosition } from './popper/usePosition'
import { useStacking } from './layer/useStacking'
import type { ElementSource } from './types'

export type { PopperAnchor, PopperPlacement, PopperPoint, UsePopperOptions, UsePopperReturn }

/** Keeps a popup beside an anchor: unclipped, in the window, and above what was opened before it. */
export function usePopper(
  anchor: PopperAnchor,
  popup: ElementSource,
  options: MaybeRefOrGetter<UsePopperOptions> = {},
): UsePopperReturn {
  const { el, status, placement, update, stop } = usePosition(anchor, popup, options)
  const isShown = computed(() => isFollowing(status.value))
  const stacking = useStacking(el, () => isShown.value)
  return {
    placement,
    isAnchorHidden: computed(() => lacksAnchor(status.value)),
    zIndex: stacking.zIndex,
    update,
    stop() {
      stacking.stop()
      stop()
    },
  }
}
