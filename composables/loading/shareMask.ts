import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { createMask } from '../../core/loading/createMask'
import type { Mask } from '../../core/loading/createMask'
import { mountContent } from '../internal/mountContent'
import type { Look } from './look'

/** What one caller wants of a mask. Without a look, it need not be seen. */
interface Wish {
  look?: Look
  block?: boolean
  lock?: boolean
}

export interface MaskShare {
  ask: (wish: Wish) => void
  /** Gives up the share. After the last one, the mask fades. */
  end: Stop
  /** Gives up the share. After the last one, the mask goes at once, even if it is fading. */
  release: Stop
}

interface SharedMask {
  mask: Mask
  /** Empty while the mask fades. */
  wishes: Map<symbol, Wish>
  unmount?: Stop
}

/** One mask for each element, whatever the number of callers. The body's is the fullscreen one. */
const masks = new WeakMap<Element, SharedMask>()

/** The mask blocks and locks if any caller asks for that. The latest caller that shows decides how it looks. */
function draw(shared: SharedMask, isSequel = false): void {
  const wishes = [...shared.wishes.values()]
  const look = wishes.filter(wish => wish.look).at(-1)?.look
  if (look) shared.unmount = mountContent(shared.mask.indicator, look.context, look.draw)
  else shared.unmount?.()
  shared.mask.set({ look, isSequel, block: wishes.some(wish => wish.block), lock: wishes.some(wish => wish.lock) })
}

function remove(el: Element, shared: SharedMask): void {
  if (masks.get(el) !== shared) return
  masks.delete(el)
  stopAll([() => shared.unmount?.(), shared.mask.stop])
}

/** Masks an element, until the last of those that have a share in its mask has given it up. */
export function shareMask(el: Element, label: string, inBody?: boolean): MaskShare {
  const last = masks.get(el)
  const isSequel = last?.wishes.size === 0
  if (last && isSequel) remove(el, last)
  const shared: SharedMask = masks.get(el) ?? { mask: createMask(el, label, inBody), wishes: new Map() }
  const caller = Symbol()
  masks.set(el, shared)
  shared.wishes.set(caller, {})

  function giveUp(ifLast: Stop): void {
    const hadShare = shared.wishes.delete(caller)
    if (shared.wishes.size === 0) ifLast()
    else if (hadShare) draw(shared)
  }

  return {
    ask(wish) {
      shared.wishes.set(caller, wish)
      draw(shared, isSequel)
    },
    end: () => giveUp(() => shared.mask.leave(() => remove(el, shared))),
    release: () => giveUp(() => remove(el, shared)),
  }
}
