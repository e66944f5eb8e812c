import type { Entry } from './types'

/**
 * Tells zones of a gesture, and then whether that changed the page. A zone may be in sight with nothing open, as the
 * wrapper of a closed dropdown is, and must not keep the gesture from the dialog around it.
 * The answer comes in a microtask: after Vue's render, and for a real event before it travels on.
 */
export function tellAndSee(zones: Entry[], tell: () => void, then: (hasReacted: boolean) => void): void {
  const observer = new MutationObserver(() => {})
  for (const root of new Set(zones.flatMap(zone => zone.elements).map(el => el.getRootNode()))) {
    observer.observe(root, { subtree: true, childList: true, attributes: true })
  }
  tell()
  queueMicrotask(() => {
    const hasReacted = observer.takeRecords().length > 0
    observer.disconnect()
    then(hasReacted)
  })
}
