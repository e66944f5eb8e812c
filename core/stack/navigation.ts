import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { throughPortals } from './paths'
import { stackIn } from './stack'
import type { Entry } from './types'

/** A change of the address while an entry is open. */
export interface Navigation {
  /** The path has changed, or the route in the hash. Not so for a new query or an anchor. */
  isNewPage: boolean
  isNewHash: boolean
  /** Back or Forward, or a link to a hash. */
  isTraversal: boolean
  /** It has added an entry to the history. */
  isPush: boolean
  /** The user's last press or key was in the entry. */
  isFromInside: boolean
  event: Event
}

/** No event tells of `pushState` in a browser without the Navigation API, so the address is looked at this often. */
const LOOK_EVERY = 100

function pageOf({ pathname, hash }: URL): string {
  return pathname + (/^#!?\/[^?#]*/.exec(hash)?.[0] ?? '')
}

/** Changes with a push. The length alone does not after Back, so vue-router's own count is taken too. */
const depthOf = ({ history }: Window): string => `${history.length} ${history.state?.position}`

/** Reports the navigations that happen while an entry is open, but for one that comes with its opening. */
export function watchNavigation(
  doc: Document,
  entry: Pick<Entry, 'elements'>,
  report: (navigation: Navigation) => void,
): Stop {
  const win: (Window & { navigation?: EventTarget }) | null = doc.defaultView
  if (!win) return () => {}
  const stack = stackIn(doc)
  let last = win.location.href
  let lastDepth = depthOf(win)

  function look(event: Event & { navigationType?: string }): void {
    const from = new URL(last)
    const to = new URL(win!.location.href)
    last = to.href
    const isTraversal = event.navigationType === 'traverse' || /popstate|hashchange/.test(event.type)
    const isPush = event.navigationType ? event.navigationType === 'push' : !isTraversal && depthOf(win!) !== lastDepth
    lastDepth = depthOf(win!)
    const isOpening = [...stack.newest].some(other => other === entry)
    if (from.href === to.href || (isOpening && !isTraversal)) return
    const around = throughPortals(stack.gesture?.path ?? [], stack.layers)
    report({
      isNewPage: pageOf(from) !== pageOf(to),
      isNewHash: from.hash !== to.hash,
      isTraversal,
      isPush,
      isFromInside: entry.elements.some(el => around.has(el)),
      event,
    })
  }

  const stops = [listen(win, 'popstate hashchange', look)]
  if (win.navigation) {
    stops.push(listen(win.navigation, 'currententrychange', look))
  }
  else {
    const start = setTimeout(() => {
      last = win.location.href
      lastDepth = depthOf(win)
    })
    const timer = setInterval(() => look(new Event('navigate')), LOOK_EVERY)
    stops.push(() => clearTimeout(start), () => clearInterval(timer))
  }
  return () => stopAll(stops)
}
