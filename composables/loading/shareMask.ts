import type { Stop } from '../../core/dom/listen'
import { createMask } from '../../core/loading/createMask'
import type { Mask } from '../../core/loading/createMask'
import { mountContent } from '../internal/mountContent'
import type { Look } from './look'

export interface MaskShare {
  el: Element
  /** Asks for the mask to be seen. Until then it only blocks. */
  show: (look: Look) => void
  release: Stop
}

interface SharedMask {
  mask: Mask
  callers: Set<{ look?: Look }>
  unmount?: Stop
}

/** One mask for each element, whatever the number of callers. The body's is the fullscreen one. */
const masks = new WeakMap<Element, SharedMask>()

/** The latest caller that shows decides how the mask looks. */
function draw(shared: SharedMask): void {
  const look = [...shared.callers].filter(caller => caller.look).at(-1)?.look
  if (look) shared.unmount = mountContent(shared.mask.indicator, look.context, look.draw)
  else shared.unmount?.()
  shared.mask.show(look)
}

/** Blocks an element, until the last of those that have a share in its mask has released it. */
export function shareMask(el: Element, label: string, inBody?: boolean): MaskShare {
  const shared = masks.get(el) ?? { mask: createMask(el, label, inBody), callers: new Set() }
  const caller: { look?: Look } = {}
  masks.set(el, shared)
  shared.callers.add(caller)

  return {
    el,
    show(look) {
      caller.look = look
      draw(shared)
    },
    release() {
      shared.callers.delete(caller)
      if (shared.callers.size > 0) return draw(shared)
      masks.delete(el)
      try {
        shared.unmount?.()
      }
      finally {
        shared.mask.stop()
      }
    },
  }
}
