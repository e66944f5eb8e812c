import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { styleOf, windowOf } from '../dom/tree'

/** Each holder, and whether it hides the whole page. */
type Holders = Map<Stop, boolean | undefined>

const locks = new WeakMap<Element, [holders: Holders, apply: Stop]>()

function createLock(root: HTMLElement): [Holders, Stop] {
  const holders: Holders = new Map()
  const setRoot = overrideStyle(root)
  const setBody = overrideStyle(root.ownerDocument.body)
  const hidden = { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }

  return [holders, () => {
    setRoot()
    setBody()
    if (!holders.size) return
    // The gutter keeps fixed elements still as well, but nothing can be drawn on it.
    const keepsGutter = windowOf(root).innerWidth > root.clientWidth && ![...holders.values()].includes(true)
    // Setting the root's overflow while the body's stands for the window would make the body a scroller of its own.
    const isBodys = styleOf(root).overflow === 'visible'
    const styles = { ...!isBodys && hidden, ...keepsGutter && { 'scrollbar-gutter': 'stable' } }
    const width = root.offsetWidth
    setRoot(styles)
    if (isBodys) setBody(hidden)
    if (root.offsetWidth > width) setRoot({ ...styles, width: `${width}px` })
  }]
}

/** Keeps the page from scrolling, with nothing shifted, until every lock on it is released. */
export function lockScroll({ documentElement: root }: Document, hidesPage?: boolean): Stop {
  if (!locks.has(root)) locks.set(root, createLock(root))
  const [holders, apply] = locks.get(root)!
  const release = (): void => {
    if (holders.delete(release)) apply()
  }
  holders.set(release, hidesPage)
  apply()
  return release
}
