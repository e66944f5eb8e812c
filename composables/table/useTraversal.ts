import { tryOnScopeDispose } from '@vueuse/core'
import { nextTick } from 'vue'
import type { Router } from '../internal/router'

/** Gives the function that tells whether what changes now does so because the user has gone Back or Forward. */
export function useTraversal(router: Router | undefined): () => boolean {
  let isUnderWay = false
  const history = router?.options?.history
  if (router && history?.listen) {
    tryOnScopeDispose(history.listen(() => {
      isUnderWay = true
    }))
    tryOnScopeDispose(router.afterEach(() => {
      // Props that stand for the route change in the next render.
      void nextTick(() => {
        isUnderWay = false
      })
    }))
  }
  // With no router, the state is read from the URL in a listener that may well run before any of ours.
  return () => isUnderWay || globalThis.window?.event?.type === 'popstate'
}
