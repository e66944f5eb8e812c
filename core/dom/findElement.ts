import { ancestorsOf } from './tree'

/** The nearest ancestor that a selector names. An invalid selector names none. */
export function findAncestor(el: Element, selector: string): HTMLElement | undefined {
  return ancestorsOf(el).find(ancestor => matches(ancestor, selector))
}

/** `Element.matches` for any event target, false for an invalid selector. */
export function matches(target: EventTarget, selector: string): boolean {
  try {
    return !!(target as Element).matches?.(selector)
  }
  catch {
    return false
  }
}

/** The element given, or the document's first that a selector names. An invalid selector names none. */
export function elementNamed(named: Element | string | null | undefined, doc: Document): Element | undefined {
  try {
    const found = typeof named === 'string' ? doc.querySelector(named) : named
    return found?.nodeType === 1 ? found : undefined
  }
  catch {
    return undefined
  }
}
