import { awaitsPictures, compare, contentOf, hasGrown, NO_CONTENT } from './content'
import type { Verdict } from './content'
import type { Edge } from './edge'

/** What has become of a list since a load started. */
export interface LastLoad {
  /** Milliseconds since then. */
  age: () => number
  hasFilled: (edge: Edge) => boolean
  /** Whether the browser has scrolled along with the latest change, which then leaves no room to fill. */
  setCarried: (isCarried: boolean) => void
  review: (edge: Edge) => Verdict
  /** It has not been looked at since it ended, so a `disabled` flag that is new is the loader's own. */
  isRecent: boolean
}

/** A picture that never comes holds up the filling for this long, in milliseconds. */
const PATIENCE = 5000

/** Notes what a list holds as a load starts. One that is hidden has no edge. */
export function noteLoad(startedAt: Edge | undefined): LastLoad {
  const time = performance.now()
  const age = (): number => performance.now() - time
  const first = startedAt ? contentOf(startedAt) : NO_CONTENT
  /** What a change of the list is a change from. */
  let baseline = first
  let isCarried = false

  return {
    age,
    hasFilled: edge => hasGrown(contentOf(edge), first),
    setCarried(value) {
      isCarried = value
    },
    review(edge) {
      const now = contentOf(edge)
      if (isCarried) baseline = now
      isCarried = false
      return age() < PATIENCE && awaitsPictures(edge) ? 'unsettled' : compare(edge, now, baseline)
    },
    isRecent: true,
  }
}
