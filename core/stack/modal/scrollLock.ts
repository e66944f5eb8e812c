import type { Stop } from '../../dom/listen'
import { overrideStyle } from '../../dom/overrideStyle'
import { styleOf, windowOf } from '../../dom/tree'
import { withRollback } from '../../dom/withRollback'

interface Lock {
  holders: Set<{ hidesPage: boolean }>
  /** Brings the page's styles into line with the holders. */
  apply: () => void
}

const locks = new WeakMap<Element, Lock>()

function createLock(root: HTMLElement): Lock {
  const holders: Lock['holders'] = new Set()
  const setRoot = overrideStyle(root)
  const setBody = overrideStyle(root.ownerDocument.body)
  const hidden = { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }

  function apply(): void {
    setRoot()
    setBody()
    if (holders.size === 0) return
    // The gutter keeps fixed elements still as well, but nothing can be drawn on it.
    const keepsGutter = windowOf(root).innerWidth > root.clientWidth && ![...holders].some(each => each.hidesPage)
    // Setting the root's overflow while the body's stands for the window would make the body a scroller of its own.
    const isBodys = styleOf(root).overflow === 'visible'
    const styles = { ...!isBodys && hidden, ...keepsGutter && { 'scrollbar-gutter': 'stable' } }
    const width = root.offsetWidth
    setRoot(styles)
    if (isBodys) setBody(hidden)
    if (root.offsetWidth > width) setRoot({ ...styles, width: `${width}px` })
  }

  return { holders, apply }
}

/** Keeps the page from scrolling, with nothing shifted, until every lock on it is released. */
export function lockScroll({ documentElement: root }: Document, hidesPage = false): Stop {
  const lock = locks.get(root) ?? createLock(root)
  const holder = { hidesPage }
  locks.set(root, lock)
  return withRollback((stops) => {
    stops.push(() => lock.holders.delete(holder), lock.apply)
    lock.holders.add(holder)
    lock.apply()
  })
}
