import { listen, stopAll } from '../../dom/listen'
import { isElement } from '../../dom/tree'
import { isVisible } from '../../dom/visibility'
import { MESSAGES } from '../clicks'
import { floatersIn, floatersOf } from '../floaters'
import { inOrder, topModalEntry } from '../order'
import { nodesOf, pathOf, throughPortals } from '../paths'
import { isFloating, isSealed } from '../strangers'
import type { Blocker, Entry, Stack } from '../types'
import { createGuests, isNative } from './guests'
import type { Guests } from './guests'
import { createInertSet, LIVE, planInert } from './inert'

const WATCHED = { subtree: true, childList: true, attributeFilter: ['style', 'class', 'hidden', 'open'] }

/** The elements of some entries, and all that these teleport. */
function withTeleported(stack: Stack, entries: Entry[]): Element[] {
  const own = entries.flatMap(entry => entry.elements)
  const teleported = entries.flatMap(entry => entry.portals?.list() ?? []).filter((portal) => {
    const around = throughPortals(pathOf(portal.home), stack.layers)
    return own.some(el => around.has(el))
  })
  return [...own, ...entries.flatMap(entry => entry.backdrop ?? []), ...teleported.flatMap(nodesOf).filter(isElement)]
}

const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === node.DOCUMENT_FRAGMENT_NODE

/** The body, and the shadow roots that an element lies in. */
function scopesAround(el: Element): ParentNode[] {
  const roots = new Set(pathOf(el).map(node => node.getRootNode()))
  return [el.ownerDocument.body, ...[...roots].filter(isShadowRoot)]
}

function createBlocker(stack: Stack): Blocker {
  const { doc } = stack
  const setInert = createInertSet()
  const guestsOf = new Map<Entry, Guests>()
  const observer = new MutationObserver(onChanges)
  const stops = [
    () => observer.disconnect(),
    () => setInert([]),
    // A popover opens with no change to the document.
    listen(doc, 'toggle', ({ target }) => review(isElement(target) && isVisible(target) ? [target] : []), true),
  ]
  let modal: Entry | undefined
  let passages = new Set<Node>()

  function guests(): Element[] {
    const own = modal && guestsOf.get(modal)
    // What stands over the modal for good takes clicks, but waits for no key.
    return (stack.gesture?.kind === 'escape' && stack.gesture.isUnderWay ? own?.popups() : own?.list()) ?? []
  }

  function block(top: Entry): void {
    const scopes = scopesAround(top.elements[0])
    for (const scope of scopes) observer.observe(scope, WATCHED)
    passages = new Set()
    // The browser blocks the page for its own modal.
    if (isNative(top)) return setInert([])
    const layers = inOrder(stack.layers)
    const usable = [
      ...withTeleported(stack, layers.slice(layers.indexOf(top))),
      ...doc.querySelectorAll(MESSAGES),
      ...guestsOf.get(top)?.list() ?? [],
    ]
    const plan = planInert(doc, usable, scopes.flatMap(scope => [...scope.querySelectorAll(LIVE)]))
    passages = plan.passages
    for (const root of [...passages].filter(isShadowRoot)) observer.observe(root, WATCHED)
    setInert(plan.blocked)
  }

  function refresh(): void {
    for (const [entry, own] of guestsOf) {
      if (stack.layers.has(entry)) continue
      own.stop()
      guestsOf.delete(entry)
    }
    const last = modal
    modal = topModalEntry(stack)
    if (!modal) {
      stack.blocker = undefined
      return stopAll(stops)
    }
    // Others may have opened something while another modal was on top.
    if (modal !== last) guestsOf.get(modal)?.review(floatersOf(doc))
    if (!guestsOf.has(modal)) guestsOf.set(modal, createGuests(stack, modal))
    block(modal)
  }

  function review(candidates: Element[], isOutdated = false): void {
    if (!modal) return
    const outcome = guestsOf.get(modal)?.review(candidates.filter(el => isFloating(el) || isSealed(el)))
    if (outcome === 'changed' || isOutdated) block(modal)
  }

  /** Looks only at what has changed outside the modal, so that the cost does not grow with the page. */
  function onChanges(records: MutationRecord[]): void {
    const own = modal?.elements[0]
    const outside = records.filter(({ target }) => own && !own.contains(target))
    if (outside.length === 0) return
    const changed = new Set<Element>()
    let isOutdated = false
    for (const { type, target, addedNodes, attributeName } of outside) {
      const added = [...addedNodes].filter(isElement)
      for (const el of type === 'attributes' && isElement(target) ? [target] : added) changed.add(el)
      isOutdated ||= attributeName === 'open' && passages.has(target.parentNode!)
      isOutdated ||= added.some(el => passages.has(target) || el.matches(LIVE) || el.querySelector(LIVE))
    }
    // Near the body, a popup may stand in wrappers that take no room.
    const isNearBody = (el: Element): boolean => [el.parentNode, el.parentNode?.parentNode].includes(doc.body)
    const floaters = [...changed].filter(el => el.isConnected).flatMap((el) => {
      if (isSealed(el)) return [el]
      return isNearBody(el) || isFloating(el) ? floatersIn(el) : []
    })
    review(floaters, isOutdated)
  }

  return { refresh, guests }
}

/** Makes all that lies below the stack's top modal inert, until the stack has no modal left. */
export function blockPage(stack: Stack): void {
  stack.blocker ??= createBlocker(stack)
  stack.blocker.refresh()
}
