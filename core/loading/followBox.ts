import type { Stop } from '../dom/listen'
import { windowOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { boxAround } from './area'

/** Calls `place` now, when the content changes, and in each frame while in view: nothing reports a box's moving. */
export function followBox(el: Element, place: (hasChanged: boolean) => void): Stop {
  const win = windowOf(el)
  let isInView = false
  let request = 0

  function stopFrames(): void {
    if (request) win.cancelAnimationFrame(request)
  }

  function run(hasChanged: boolean): void {
    place(hasChanged)
    mutations.takeRecords()
    stopFrames()
    if (isInView) request = win.requestAnimationFrame(() => run(false))
  }

  const mutations = new MutationObserver(() => run(true))
  const view = win.IntersectionObserver && new win.IntersectionObserver((entries) => {
    isInView = entries.pop()!.isIntersecting
    run(false)
  })

  return withRollback((stops) => {
    stops.push(() => mutations.disconnect(), () => view?.disconnect(), stopFrames)
    const attributeFilter = ['class', 'style', 'hidden']
    mutations.observe(el, { subtree: true, childList: true, characterData: true, attributeFilter })
    view?.observe(boxAround(el))
    run(true)
  })
}
