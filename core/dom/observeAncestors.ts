// Which ancestor scrolls, clips or holds an element can change with no resize and no scroll.

import { isSameList } from '../data/isSameList'
import { listen, stopAll } from './listen'
import type { Stop } from './listen'
import { ancestorsOf, isElement, styleOf } from './tree'

/** `moved` is the element, or an ancestor, being put elsewhere or in the same place again. */
type Listener = (change: 'moved' | 'restyled') => void

interface Watched {
  traits: string
  listeners: Set<Listener>
}

interface Watcher {
  add: (box: Element, listener: Listener) => Stop
}

const TRAITS = [
  'overflow', 'position', 'display', 'visibility', 'transform', 'translate', 'scale', 'filter', 'contain',
  'will-change', 'direction',
]

const watchers = new WeakMap<Document, Watcher>()

function traitsOf(box: Element): string {
  const style = styleOf(box)
  return TRAITS.map(name => style.getPropertyValue(name)).join()
}

/** One for a document, since most ancestors are shared. It ends with its last listener. */
function createWatcher(doc: Document): Watcher {
  const boxes = new Map<Node, Watched>()
  const observer = new MutationObserver(onMutations)
  const stops = [
    () => observer.disconnect(),
    () => watchers.delete(doc),
    listen(doc, 'transitionend transitioncancel animationend', (event) => {
      const [target] = event.composedPath()
      if (isElement(target)) tell(target, 'restyled')
    }, true),
  ]
  // A style sheet may come or go.
  if (doc.head) observer.observe(doc.head, { childList: true })

  function tell(box: Node, change: 'moved' | 'restyled'): void {
    for (const listener of [...boxes.get(box)?.listeners ?? []]) listener(change)
  }

  function onMutations(records: MutationRecord[]): void {
    for (const { removedNodes } of records) for (const node of removedNodes) tell(node, 'moved')
    const mayRestyle = ({ type, target }: MutationRecord): boolean => type === 'attributes' || target === doc.head
    if (!records.some(mayRestyle)) return
    for (const [box, watched] of [...boxes]) {
      const traits = isElement(box) ? traitsOf(box) : ''
      if (traits === watched.traits) continue
      watched.traits = traits
      tell(box, 'restyled')
    }
  }

  return {
    add(box, listener) {
      const watched = boxes.get(box) ?? { traits: traitsOf(box), listeners: new Set() }
      boxes.set(box, watched)
      watched.listeners.add(listener)
      if (watched.listeners.size === 1) {
        observer.observe(box, { attributes: true, childList: true })
        if (box.shadowRoot) observer.observe(box.shadowRoot, { childList: true })
      }
      return () => {
        watched.listeners.delete(listener)
        if (watched.listeners.size === 0) boxes.delete(box)
        if (boxes.size === 0) stopAll(stops)
      }
    },
  }
}

export interface AncestorsObserver {
  /** Starts, or catches up with where the element is now. */
  follow: () => void
  stop: Stop
}

/** Tells when an ancestor is moved, changes how it scrolls, clips or places its content, or ends a transition. */
export function observeAncestors(el: Element, onChange: Listener): AncestorsObserver {
  const stops: Stop[] = []
  let observed: Node[] = []
  let parent: Node | null = null
  // The element's own styles are often ours, so only its moving is watched.
  const own = new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => [...removedNodes].includes(el))) onChange('moved')
  })

  function stop(): void {
    own.disconnect()
    observed = []
    stopAll(stops)
  }

  function follow(): void {
    const doc = el.ownerDocument
    const ancestors = ancestorsOf(el)
    if (parent === el.parentNode && isSameList([doc, ...ancestors], observed)) return
    stop()
    observed = [doc, ...ancestors]
    parent = el.parentNode
    if (parent) own.observe(parent, { childList: true })
    if (ancestors.length === 0) return
    const watcher = watchers.get(doc) ?? createWatcher(doc)
    watchers.set(doc, watcher)
    for (const box of ancestors) stops.push(watcher.add(box, onChange))
  }

  return { follow, stop }
}
