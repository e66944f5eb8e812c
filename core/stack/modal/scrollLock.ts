import { stopAll } from '../../dom/listen'
import type { Stop } from '../../dom/listen'
import { overrideStyle } from '../../dom/overrideStyle'
import type { Styles } from '../../dom/overrideStyle'
import { rectOf, styleOf, windowOf } from '../../dom/tree'
import { withRollback } from '../../dom/withRollback'
import { hideOverflow } from './hideOverflow'

/** The page as it is with no lock of ours. */
interface Page {
  box: DOMRect
  hasScrollbar: boolean
  hasGutter: boolean
  spacing: Styles
  /** Setting the root's overflow while the body's stands for the window would make the body a scroller of its own. */
  holdsOverflow: HTMLElement
}

/** All bundled copies of the library share it. Only add to this shape. */
interface Lock {
  holders: Set<{ hidesPage: boolean }>
  /** Brings the page's styles into line with the holders. */
  apply: (measured?: Page) => void
}

const KEY: unique symbol = /* @__PURE__ */ Symbol.for('vue-knack.lock')
type Locked = Document & { [KEY]?: Lock }

/** What other libraries' locks set on the body, to make up for the scrollbar. */
const SPACING = ['width', 'padding-left', 'padding-right', 'margin-left', 'margin-right']

function spacingOf(body: HTMLElement): Styles {
  const style = styleOf(body)
  const read = (name: string): string => name === 'width' ? body.style.width || 'auto' : style.getPropertyValue(name)
  return Object.fromEntries(SPACING.map(name => [name, read(name)]))
}

function measurePage({ documentElement: root, body }: Document): Page {
  const style = styleOf(root)
  return {
    box: rectOf(root),
    hasScrollbar: windowOf(root).innerWidth > root.clientWidth,
    hasGutter: style.getPropertyValue('scrollbar-gutter').includes('stable'),
    spacing: spacingOf(body),
    holdsOverflow: style.overflow === 'visible' ? body : root,
  }
}

/** Changes when another library's lock comes or goes. */
function traceOfLocks(el: HTMLElement): string {
  return [el.className, ...['overflow-y', ...SPACING].map(name => el.style.getPropertyValue(name))].join()
}

/** Keeps the root's box where it was, when it has grown into the scrollbar's room on either side. */
function narrowed(before: DOMRect, after: DOMRect): Styles {
  return {
    'width': `calc(100% - ${after.width - before.width}px)`,
    'margin-left': `${before.left - after.left}px`,
    'margin-right': `${after.right - before.right}px`,
  }
}

/** Where the root has an overflow of its own, the body may scroll in the window's place. */
function lockBody(body: HTMLElement, stops: Stop[]): void {
  if (!/auto|scroll/.test(styleOf(body).overflowY)) return
  const { clientWidth } = body
  const setStyles = overrideStyle(body)
  stops.push(hideOverflow(body), setStyles)
  if (body.clientWidth > clientWidth) setStyles({ 'scrollbar-gutter': 'stable' })
}

function createLock(doc: Locked): Lock {
  const { documentElement: root, body } = doc
  const holders: Lock['holders'] = new Set()
  const setRoot = overrideStyle(root)
  const setBody = overrideStyle(body)
  const stops: Stop[] = []
  /** The body's spacing when the page last had its scrollbar, if it has had one. */
  let ownSpacing: Styles | undefined

  /** The gutter keeps fixed elements still as well, but nothing can be drawn on it. */
  function gutter({ hasGutter }: Page, hidesPage: boolean): Styles {
    if (hidesPage) return hasGutter ? { 'scrollbar-gutter': 'auto' } : {}
    return ownSpacing && !hasGutter ? { 'scrollbar-gutter': 'stable' } : {}
  }

  /** The gutter already makes up for the scrollbar, so another lock must not do it again. */
  function undoOthersSpacing(own: Styles): void {
    const now = spacingOf(body)
    setBody(Object.fromEntries(Object.entries(own).filter(([name, value]) => now[name] !== value)))
  }

  function watchOtherLocks(): Stop {
    const trace = (): string => traceOfLocks(root) + traceOfLocks(body)
    const last = trace()
    const observer = new MutationObserver(() => trace() === last || apply())
    for (const el of [root, body]) observer.observe(el, { attributeFilter: ['class', 'style'] })
    return () => observer.disconnect()
  }

  function lock(page: Page, hidesPage: boolean): void {
    const { box: before, hasScrollbar, holdsOverflow } = page
    if (hasScrollbar) ownSpacing = page.spacing
    const styles = gutter(page, hidesPage)
    if (holdsOverflow === root) lockBody(body, stops)
    stops.push(hideOverflow(holdsOverflow), setRoot, setBody)
    setRoot(styles)
    if (ownSpacing && !hasScrollbar && !hidesPage) undoOthersSpacing(ownSpacing)
    const after = rectOf(root)
    if (after.width > before.width) setRoot({ ...styles, ...narrowed(before, after) })
    stops.push(watchOtherLocks())
  }

  function apply(measured?: Page): void {
    if (holders.size === 0) delete doc[KEY]
    stopAll(stops)
    if (holders.size > 0) lock(measured ?? measurePage(doc), [...holders].some(each => each.hidesPage))
  }

  return { holders, apply }
}

/**
 * Measures the page, and returns the function that locks it. That keeps it from scrolling, with nothing shifted, until
 * every lock on it is released. What is written to the page between the two costs the browser no restyling of its own.
 */
export function prepareLock(doc: Locked, hidesPage = false): () => Stop {
  const measured = doc[KEY] ? undefined : measurePage(doc)
  return () => {
    doc[KEY] ??= createLock(doc)
    const { holders, apply } = doc[KEY]
    const holder = { hidesPage }
    const isAlone = (): boolean => ![...holders].some(other => other !== holder && other.hidesPage === hidesPage)
    return withRollback((stops) => {
      stops.push(() => holders.delete(holder), () => isAlone() && apply())
      holders.add(holder)
      if (isAlone()) apply(measured)
    })
  }
}

export const lockScroll = (doc: Document, hidesPage = false): Stop => prepareLock(doc, hidesPage)()
