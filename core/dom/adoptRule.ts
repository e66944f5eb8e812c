import { windowOf } from './tree'

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>()

/** Adds a rule to an element's document or shadow root, once, with no inline style sheet. False if it cannot. */
export function adoptRule(el: Element, rule: string): boolean {
  const root: Node & Partial<DocumentOrShadowRoot> = el.getRootNode()
  if (!root.adoptedStyleSheets) return false
  const byRule = sheets.get(el.ownerDocument) ?? new Map<string, CSSStyleSheet>()
  const sheet = byRule.get(rule) ?? new (windowOf(el).CSSStyleSheet)()
  if (!byRule.has(rule)) sheet.replaceSync(rule)
  sheets.set(el.ownerDocument, byRule.set(rule, sheet))
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return true
}
