import { computed, shallowRef, toValue, triggerRef } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { isSameList } from '../core/data/isSameList'
import { isVisible } from '../core/dom/visibility'
import { stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { aFunction, aSelector, check } from '../core/options/misuse'
import { observeSize } from '../core/dom/observeSize'
import { innermost, inOrder, reachTest } from '../core/stack/order'
import { addEntry, removeEntry, stackIn } from '../core/stack/stack'
import type { Entry } from '../core/stack/types'
import { checkOptions } from './internal/checkOptions'
import { elementsOf, unwrap } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { portalsOf } from './internal/portals'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementOrSelector, ElementsSource, Live, MaybeElement, ReadonlyRef, Stoppable } from './types'

export interface UseClickOutsideOptions {
  /**
   * Elements, components, refs or selectors that count as inside.
   * @default []
   */
  ignore?: Live<MaybeElement | string | readonly ElementOrSelector[]>
  /**
   * Escape calls the handler too, of the topmost such instance only.
   * @default false
   */
  escape?: Live<boolean>
  /**
   * Focus moving outside calls the handler too.
   * @default false
   */
  focus?: Live<boolean>
  /**
   * A context-menu gesture outside, such as a right click, calls the handler too.
   * @default false
   */
  rightClick?: Live<boolean>
  /**
   * Hears no click while another instance is shown inside this one.
   * @default false
   */
  topOnly?: Live<boolean>
  /**
   * Pauses the listening.
   * @default false
   */
  disabled?: Live<boolean>
}

export interface UseClickOutsideReturn extends Stoppable {
  /** Whether this is the instance shown last, of those with no other inside them. */
  isTop: ReadonlyRef<boolean>
}

/** Gets the click, or the key, focus, pointer or context-menu event that stands for one. */
export type ClickOutsideHandler = (event: Event) => void

/** Triggered whenever the order of the instances may have changed. */
const order = /* @__PURE__ */ shallowRef()

function topZone(doc: Document): Entry | undefined {
  const stack = stackIn(doc)
  return innermost(inOrder(stack.entries).filter(entry => entry.kind !== 'message').filter(reachTest(stack))).at(-1)
}

/** Calls the handler on a click outside one element or several. What they teleport is inside. */
export function useClickOutside(
  target: ElementsSource,
  handler: ClickOutsideHandler,
  options: MaybeRefOrGetter<UseClickOutsideOptions> = {},
): UseClickOutsideReturn {
  const owner = currentOwner()
  const zone: Entry = {
    kind: 'zone',
    elements: [],
    ignore: [],
    wants: {},
    ask: (_, event) => callHandler(owner, handler, event),
    follow: () => join(zone.elements[0].ownerDocument),
  }
  const watching: Stop[] = []
  let doc: Document | undefined
  let isTopAsked = false

  /** Being shown raises an instance. That takes an observer, so only those that care for the order have one. */
  function watchShowing(): void {
    if (watching.length > 0) return
    let wasShown = zone.elements.some(isVisible)
    for (const el of zone.elements) {
      watching.push(observeSize(el, 'border-box', () => {
        const isShown = zone.elements.some(isVisible)
        if (isShown && !wasShown) addEntry(el.ownerDocument, zone)
        wasShown = isShown
        triggerRef(order)
      }))
    }
  }

  function join(next?: Document): void {
    if (next !== doc) {
      if (doc) removeEntry(doc, zone)
      if (next) addEntry(next, zone)
    }
    doc = next
    triggerRef(order)
  }

  function attach(elements: Element[] = []): void {
    if (isSameList(elements, zone.elements)) return
    stopAll(watching)
    const first = elements.at(0)
    zone.elements = elements
    zone.portals = first && portalsOf(owner, first)
    join(first?.ownerDocument)
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      check('click-outside', 'handler', handler, aFunction)
      checkOptions('click-outside', now, { ignore: aSelector })
    }
    zone.ignore = unwrap(now.ignore)
    zone.wants = {
      outside: true,
      escape: toValue(now.escape),
      focus: toValue(now.focus),
      rightClick: toValue(now.rightClick),
      topOnly: toValue(now.topOnly),
    }
    attach(toValue(now.disabled) ? [] : elementsOf(target))
    if (zone.wants.escape || isTopAsked) watchShowing()
  }, { undo: attach })

  const isTop = computed(() => {
    isTopAsked = true
    watchShowing()
    void order.value
    return !!doc && topZone(doc) === zone
  })
  return { isTop, stop }
}
