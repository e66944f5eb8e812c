import type { AppContext } from 'vue'
import type { Stop } from '../../core/dom/listen'

/** What is used of vue-router, which is no dependency. */
export interface Router {
  currentRoute: { value: { path: string, fullPath: string, matched: unknown[], query?: Record<string, unknown> } }
  options?: { history?: { listen?: (onTraversal: () => void) => Stop } }
  listening?: boolean
  beforeEach: (guard: (to: { fullPath: string }) => void) => Stop
  afterEach: (hook: () => void) => Stop
}

/** A test's mock of `$router`, or another router's, may have any shape. */
function isRouter(router: Partial<Router> | undefined): router is Router {
  return !!(router?.currentRoute?.value?.matched && router.beforeEach && router.afterEach)
}

/** An app's vue-router, if it has one. */
export function routerIn(context: AppContext | undefined): Router | undefined {
  const { $router: router }: { $router?: Partial<Router> } = context?.config.globalProperties ?? {}
  return isRouter(router) ? router : undefined
}
