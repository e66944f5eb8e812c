import { ancestorsOf, isElement } from './tree'

/** The nearest ancestor that a selector names. An invalid selector names none. */
export function findAncestor(el: Element, selector: string): HTMLElement | undefined {
  return ancestorsOf(el).find(ancestor => matches(ancestor, selector))
}

/** `Element.matches` for any event target, false for an invalid selector. */
export function matches(target: EventTarget, selector: string): boolean {
  try {
    return isElement(target) && target.matches(selector)
  }
  catch {
    return false
  }
}

/** The element given, or the document's first that a selector names. An invalid selector names none. */
export function elementNamed(named: Element | string | null | undefined, doc: Document): Element | undefined {
  if (typeof named !== 'string') return isElement(named) ? named : undefined
  try {
    return doc.querySelector(named) ?? undefined
  }
  catch {
    return undefined
  }
}
