import type { Navigation } from '../stack/navigation'

/** Whether a navigation takes the user anywhere. A page that rewrites its own query does not. */
export function isDeparture({ isNewPage, isNewHash, isTraversal, isPush }: Navigation): boolean {
  // Under hash routing, the query is a part of the hash.
  const isNewAnchor = isNewHash && !/^#!?\//.test(location.hash)
  return isNewPage || isTraversal || isPush || isNewAnchor
}
