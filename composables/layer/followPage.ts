import type { Stop } from '../../core/dom/listen'
import type { Navigation } from '../../core/stack/navigation'
import type { Owner } from '../internal/vueTree'

/** As much of `vue-router` as tells when a navigation has gone through. */
interface Router {
  currentRoute: { value: { path: string, matched: unknown[] } }
  afterEach: (hook: () => void) => Stop
}

export interface PageFollower {
  onNavigate: (navigation: Navigation) => void
  stop: Stop
}

function routerOf(owner: Owner): Router | undefined {
  const globals: { $router?: Partial<Router> } | undefined = owner?.appContext.config.globalProperties
  const { currentRoute, afterEach } = globals?.$router ?? {}
  return currentRoute?.value?.matched && afterEach ? { currentRoute, afterEach } : undefined
}

/**
 * Calls `leave` when the user has gone to another page. It waits for the app to answer the new address: a guard may
 * refuse it, and a layer that the route itself closes must not be asked as well.
 */
export function followPage(owner: Owner, leave: (event: Event) => void): PageFollower {
  const router = routerOf(owner)
  /** Undefined until the router has found its first page. */
  let home: string | undefined
  let last: Navigation | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  /** Notes the router's page, and tells whether that is another than before. */
  function hasMoved({ currentRoute: { value: route } }: Router): boolean {
    const from = home
    if (home !== undefined || route.matched.length > 0) home = route.path
    return from !== undefined && from !== home
  }

  function decide(): void {
    if (!last || (router && !hasMoved(router))) return
    const { isTraversal, isFromInside, event } = last
    last = undefined
    // A link in the layer may lead to a route that the layer itself shows.
    if (isTraversal || !isFromInside) leave(event)
  }

  function decideSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(decide)
  }

  if (router) hasMoved(router)
  const stopHearing = router?.afterEach(() => home === undefined ? void hasMoved(router) : decideSoon())

  return {
    onNavigate(navigation) {
      if (!navigation.isNewPage) return
      last = navigation
      decideSoon()
    },
    stop() {
      stopHearing?.()
      clearTimeout(timer)
    },
  }
}
