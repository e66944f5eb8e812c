// A plain script's calendar, or another library's confirm, floats in the body and does not say whose it is.
// It belongs to the zone in which the user pressed just before it appeared.

import { floatersOf } from './floaters'
import { pathOf, portalAround, throughPortals } from './paths'
import type { Entry, Path, Stack } from './types'

/** An empty sheet over the whole window is there to be clicked as the outside. */
function isBareBackdrop(el: Element): boolean {
  const { clientWidth, clientHeight } = el.ownerDocument.documentElement
  const isEmpty = el.childElementCount === 0 && el.localName !== 'iframe'
  return isEmpty && el.clientWidth >= clientWidth && el.clientHeight >= clientHeight
}

/** What an app draws in place or teleports has a home already. */
function isHomeless(stack: Stack, floater: Element, opener: Path): boolean {
  const own = pathOf(floater).filter(node => !node.contains(stack.doc.body))
  return !own.some(node => opener.includes(node) || portalAround(node, stack.entries))
}

function isInZone(stack: Stack, path: Path): boolean {
  const nodes = throughPortals(path, stack.entries)
  return [...stack.entries].some(entry => entry.kind === 'zone' && entry.elements.some(el => nodes.has(el)))
}

function extend(path: Path, openers: Iterable<[Element, Path]>): Path {
  return [...path, ...[...openers].flatMap(([floater, opener]) => path.includes(floater) ? opener : [])]
}

/** Extends a path with that of the gesture that opened the floater which it goes through. */
export function throughOpeners(stack: Stack, path: Path): Path {
  return extend(path, stack.offspring?.openers ?? [])
}

/** The floaters that were opened from inside an entry, and were still shown when the latest gesture began. */
export function offspringOf(stack: Stack, entry: Entry): Element[] {
  return [...stack.offspring?.openers ?? []]
    .filter(([, opener]) => entry.elements.some(el => throughPortals(opener, stack.entries).has(el)))
    .map(([floater]) => floater)
}

/** As a gesture begins, credits the one before it with what has appeared since. */
export function noteOffspring(stack: Stack, path: Path): void {
  const last = stack.offspring
  if (!last && !isInZone(stack, path)) return
  const shown = floatersOf(stack.doc)
  const openers = new Map([...last?.openers ?? []].filter(([floater]) => shown.includes(floater)))
  for (const floater of shown) {
    if (!last || last.shown.includes(floater) || isBareBackdrop(floater)) continue
    if (isHomeless(stack, floater, last.path)) openers.set(floater, last.path)
  }
  const isWorthKeeping = openers.size > 0 || isInZone(stack, path)
  stack.offspring = isWorthKeeping ? { openers, shown, path: extend(path, openers) } : undefined
}
