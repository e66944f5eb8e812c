import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { neighboursOf } from '../dom/neighbours'
import { observeAncestors } from '../dom/observeAncestors'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver, isSpacer } from '../dom/observeMutations'
import { scrollEventsOf } from '../dom/scrollers'
import { ancestorsOf, isElement, windowOf } from '../dom/tree'
import type { Edge } from './edge'
import { watchPushes } from './watchPushes'

export interface ListListeners {
  onScroll: () => void
  /** The user tries to scroll towards the end, or beyond it. */
  onPush: (isNewGesture: boolean) => void
  /** Rows have changed, and the frame that shows it is still to be painted. */
  onRows: () => void
  /** Anything that was learned of the list may be out of date. */
  onLayout: () => void
  /** It was taken out of the document, which costs a box its scroll position. */
  onMoved: () => void
}

export interface ListObserver {
  /** Listens to the list as it was just found. Each row's size and the user's pushes are heard only if asked for. */
  follow: (edge: Edge | undefined, extras: { everyRow: boolean, pushes: boolean }) => void
  stop: Stop
}

/** Milliseconds without a push that part one gesture from the next. */
const GESTURE_PAUSE = 700

/** Not the shared observer, which reports after the frame: the reader must be put back before it is painted. */
function observeRows(onChange: () => void): (rows: Element[]) => void {
  let observer: ResizeObserver | undefined
  let observed = new Set<Element>()
  return (rows) => {
    const next = new Set(rows)
    if (rows.length > 0) observer ??= new (windowOf(rows[0]).ResizeObserver)(onChange)
    for (const row of observed) if (!next.has(row)) observer?.unobserve(row)
    for (const row of next) if (!observed.has(row)) observer?.observe(row, { box: 'border-box' })
    observed = next
    if (rows.length === 0) observer = undefined
  }
}

/** Hears of all that may bring a list's end into view, or move its reader. */
export function observeList(el: HTMLElement, listeners: ListListeners): ListObserver {
  const { onScroll, onPush, onRows, onLayout, onMoved } = listeners
  const stops: Stop[] = []
  const setBoxes = observeLayout(onLayout)
  const setRows = observeRows(onRows)
  const ancestors = observeAncestors(el, change => change === 'moved' ? onMoved() : onLayout())
  const mutations = createMutationObserver(onRows)
  mutations.observe(el, { childList: true, subtree: true, characterData: true, attributes: true })
  let pushedAt = -Infinity

  function notePush(): void {
    const isNewGesture = performance.now() - pushedAt > GESTURE_PAUSE
    pushedAt = performance.now()
    onPush(isNewGesture)
  }

  function listenTo({ scroller }: Edge): void {
    const around: Element[] = [el, ...ancestorsOf(el)]
    stops.push(listen(scrollEventsOf(scroller), 'scroll', onScroll))
    // A box that was not thought to scroll may turn out to.
    stops.push(listen(el.getRootNode(), 'scroll', ({ target }) => {
      if (target !== scroller && isElement(target) && around.includes(target)) onLayout()
    }, true))
  }

  return {
    follow(edge, { everyRow, pushes }) {
      stopAll(stops)
      ancestors.follow()
      // The first child is a sample of the rows, or the wrapper that holds them.
      setBoxes([el, ...ancestorsOf(el), ...neighboursOf(el), edge?.scroller, edge?.list.firstElementChild])
      const rows = edge && everyRow ? [edge.list, ...edge.list.children, ...edge.scroller.children] : []
      setRows(windowOf(el).ResizeObserver ? rows.filter(row => !isSpacer(row)) : [])
      if (edge) listenTo(edge)
      if (edge && pushes) stops.push(watchPushes(edge, notePush))
    },
    stop() {
      stopAll(stops)
      ancestors.stop()
      mutations.disconnect()
      setBoxes([])
      setRows([])
    },
  }
}
