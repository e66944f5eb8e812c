import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { observeSize } from '../dom/observeSize'
import { rectOf, windowOf } from '../dom/tree'
import { boxOf } from '../dom/visibility'
import { withRollback } from '../dom/withRollback'

/** A mask that is `carried` by its box moves with it. One that lies `over` the box has to be moved. */
export type Seating = 'carried' | 'over'

/** Milliseconds between looks at a box that is at rest. A look in each frame would make a large page slow. */
const LOOK_EVERY = 200

/** Calls `place` now, when the box or its content changes, and time and again in view: nothing reports its moving. */
export function followBox(el: Element, place: (hasChanged: boolean) => Seating): Stop {
  const win = windowOf(el)
  let isInView = false
  let lastRect: string | undefined
  let cancelNext: Stop | undefined

  const look = (): void => run(false)

  function lookInNextFrame(): Stop {
    const request = win.requestAnimationFrame(look)
    return () => win.cancelAnimationFrame(request)
  }

  function lookLater(): Stop {
    const timer = setTimeout(look, LOOK_EVERY)
    return () => clearTimeout(timer)
  }

  function run(hasChanged: boolean): void {
    const seating = place(hasChanged)
    const { x, y, width, height } = rectOf(el)
    const rect = [x, y, width, height].join()
    const isAtRest = seating === 'carried' && rect === lastRect
    lastRect = rect
    mutations.takeRecords()
    cancelNext?.()
    if (isInView) cancelNext = isAtRest ? lookLater() : lookInNextFrame()
  }

  const mutations = new MutationObserver(() => run(true))
  const view = win.IntersectionObserver && new win.IntersectionObserver((entries) => {
    isInView = entries.pop()!.isIntersecting
    look()
  })

  return withRollback((stops) => {
    stops.push(() => mutations.disconnect(), () => view?.disconnect(), () => cancelNext?.())
    stops.push(listen(win, 'scroll resize', () => isInView && look(), true), observeSize(el, 'border-box', look))
    const attributeFilter = ['class', 'style', 'hidden']
    mutations.observe(el, { subtree: true, childList: true, characterData: true, attributeFilter })
    view?.observe(boxOf(el))
    run(true)
  })
}
