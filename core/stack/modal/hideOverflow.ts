import type { Stop } from '../../dom/listen'
import { overrideStyle } from '../../dom/overrideStyle'
import { windowOf } from '../../dom/tree'

const MARK = 'data-knack-locked'
const sheets = new WeakMap<Document, CSSStyleSheet>()

function adoptRule(el: Element): void {
  const doc = el.ownerDocument
  let sheet = sheets.get(doc)
  if (!sheet) {
    sheet = new (windowOf(el).CSSStyleSheet)()
    sheet.replaceSync(`:root[${MARK}], :root > [${MARK}] { overflow: hidden !important }`)
    sheets.set(doc, sheet)
  }
  if (!doc.adoptedStyleSheets.includes(sheet)) doc.adoptedStyleSheets = [...doc.adoptedStyleSheets, sheet]
}

/**
 * Hides the overflow of the root or the body. By a rule where it can: other libraries' locks note the inline style
 * that they find, and would put ours back after we have gone.
 */
export function hideOverflow(el: HTMLElement): Stop {
  if (!el.ownerDocument.adoptedStyleSheets) {
    const setStyles = overrideStyle(el)
    setStyles({ 'overflow-x': 'hidden', 'overflow-y': 'hidden' })
    return setStyles
  }
  adoptRule(el)
  el.setAttribute(MARK, '')
  return () => el.removeAttribute(MARK)
}
