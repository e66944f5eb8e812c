import type { AppContext } from 'vue'
import { routerIn } from '../../composables/internal/router'
import type { Navigation } from '../../core/stack/navigation'

/**
 * Makes the test of whether a navigation belongs to the asking of a box, and so must not close it. The address alone
 * cannot tell: a router changes it late for a page that it has to load, and changes it back when a guard refuses Back.
 */
export function watchRouter(context: AppContext | undefined): (navigation: Navigation) => boolean {
  const router = routerIn(context)
  const routeNow = (): string | undefined => router?.currentRoute.value.fullPath
  let origin = routeNow()
  let destination: string | undefined
  const removeGuard = router?.beforeEach(({ fullPath }) => {
    destination = fullPath
  })
  if (removeGuard) setTimeout(removeGuard)

  return ({ isTraversal }) => {
    const address: unknown = history.state?.current
    if (address === undefined) return false
    if (isTraversal) return address === origin && routeNow() === origin
    if (address === destination) origin = destination
    return address === destination
  }
}
