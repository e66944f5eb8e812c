import { matches } from '../dom/findElement'
import { isVisible } from '../dom/visibility'
import { holdersOf, pathOf } from './paths'
import type { Entry, Path, Stack } from './types'

/** Entries from the lowest up: as they were opened, but layers among themselves by their z-index. */
export function inOrder(entries: Iterable<Entry>): Entry[] {
  const all = [...entries]
  const byZIndex = all.filter(entry => entry.zIndex).sort((a, b) => a.zIndex!() - b.zIndex!())
  return all.map(entry => entry.zIndex ? byZIndex.shift()! : entry)
}

export function topModalEntry(stack: Stack): Entry | undefined {
  return inOrder(stack.layers).filter(entry => entry.isModal).at(-1)
}

/** The entries that have none of the others nested in them. */
export function innermost(entries: Entry[]): Entry[] {
  if (entries.length < 2) return entries
  const holders = new Set(entries.flatMap(entry => [...holdersOf(entry, entries)]))
  return entries.filter(entry => !entry.elements.some(el => holders.has(el)))
}

/** The native modal dialog that a path goes through. */
export function nativeModalOn(path: Path): EventTarget | undefined {
  return path.find(node => matches(node, 'dialog:modal'))
}

/** Makes the test of whether the user can reach an entry now: it can be seen, and no modal lies over it. */
export function reachTest(stack: Stack, nativeModal?: EventTarget): (entry: Entry) => boolean {
  const layers = inOrder(stack.layers)
  const modal = topModalEntry(stack)
  const belowModal = modal ? layers.slice(0, layers.indexOf(modal)) : []

  function isBlocked(el: Element): boolean {
    const path: Path = pathOf(el)
    return nativeModal ? !path.includes(nativeModal) : path.some(node => matches(node, '[inert]'))
  }
  const isOpenToUser = modal || nativeModal ? (el: Element) => !isBlocked(el) && isVisible(el) : isVisible

  return (entry) => {
    // A modal may be a wrapper with no box, or drawn by a transition that starts out hidden.
    if (entry === modal && !nativeModal) return true
    if (entry.kind === 'message') return true
    return !belowModal.includes(entry) && entry.elements.some(isOpenToUser)
  }
}
