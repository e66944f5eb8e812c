import type { Navigation } from '../stack/navigation'

/** Whether a navigation takes the user anywhere. A page that rewrites its own query does not. */
export function isDeparture({ isNewPage, isNewHash, isTraversal, event }: Navigation): boolean {
  const isPushed = 'navigationType' in event && event.navigationType === 'push'
  // Under hash routing, the query is a part of the hash.
  const isNewAnchor = isNewHash && !/^#!?\//.test(location.hash)
  return isNewPage || isTraversal || isPushed || isNewAnchor
}
