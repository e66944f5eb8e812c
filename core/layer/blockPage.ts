import type { Stop } from '../dom/listen'
import { createMutationObserver } from '../dom/observeMutations'
import { ancestorsOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'

/** An empty box is a backdrop or a place to teleport to, and a dialog that is inert itself stays so when shown. */
function staysFree(el: Element): boolean {
  return el.matches('dialog, script, style, div:empty:not([tabindex], [contenteditable])')
}

/** Makes inert all but the elements that `kept` lists and the newcomers, and keeps that so as the page changes. */
export function blockPage(doc: Document, kept: () => Element[], isNewcomer: (el: Element) => boolean): Stop {
  let blocked = new Set<Element>()

  function block(next: Element[] = []): void {
    const last = blocked
    // What the user made inert is not ours to free.
    blocked = new Set(next.filter(el => last.has(el) || !el.hasAttribute('inert')))
    for (const el of last) if (!blocked.has(el)) el.removeAttribute('inert')
    for (const el of blocked) if (!last.has(el)) el.setAttribute('inert', '')
  }

  function refresh(): void {
    const all = kept()
    const outermost = all.filter(el => !ancestorsOf(el).some(box => all.includes(box)))
    const free = new Set(outermost.flatMap(el => [el, ...ancestorsOf(el)]))
    const siblings = [...free].flatMap(el => el === doc.body || !el.parentNode ? [] : [...el.parentNode.children])
    block(siblings.filter(el => !free.has(el) && !staysFree(el) && !isNewcomer(el)))
  }

  return withRollback((stops) => {
    const observer = createMutationObserver(refresh)
    stops.push(() => observer.disconnect(), block)
    observer.observe(doc.body, { childList: true, subtree: true })
    refresh()
  })
}
