import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'

/** Calls back when a `<fieldset>` disables an input. No event tells of it. */
export function watchFieldsets(input: Element, onDisabled: () => void): Stop {
  const observer = new MutationObserver(() => matches(input, ':disabled') && onDisabled())
  for (const box of ancestorsOf(input)) {
    if (box.localName === 'fieldset') observer.observe(box, { attributeFilter: ['disabled'] })
  }
  return () => observer.disconnect()
}
