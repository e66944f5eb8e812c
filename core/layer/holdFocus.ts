import { activeElementOf, dropStrayEnter, focus, focusFirst, isFocusLost } from '../dom/focus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createMutationObserver, isSpacer } from '../dom/observeMutations'
import { gapAfter, gapBefore, isUsable, stopsFrom, tabStopsOf } from '../dom/tabStops'
import { ancestorsOf, rectOf, styleOf, windowOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { pathOf } from '../stack/paths'
import { createCatcher, keepForTab } from './catchTab'
import { originWithin } from './origin'
import type { Origin } from './origin'
import { focusNearest } from './returnFocus'
import { IN_PLACE } from './tabOrder'
import { nativeModal } from './topModal'

export { focusFirst } from '../dom/focus'
export { rememberFocus } from './returnFocus'

function focusEnd(modal: HTMLElement, isBack: boolean): boolean {
  const stops = tabStopsOf(modal, IN_PLACE)
  return focusFirst([...isBack ? stops.reverse() : stops, modal])
}

/** Goes on from a modal's end to what shows over it, such as a message's button, and else round to its other end. */
function goRound(modal: HTMLElement, isBack: boolean): boolean {
  const scope = nativeModal(modal.ownerDocument) ?? modal.ownerDocument.body
  const beyond = scope === modal ? [] : [...stopsFrom((isBack ? gapBefore : gapAfter)(modal), isBack, scope, IN_PLACE)]
  // A box of the page is left free when it holds a live region.
  return focusFirst(beyond.filter(stop => !stop.querySelector('[inert]'))) || focusEnd(modal, isBack)
}

function catchAtEnd(modal: HTMLElement, isBack: boolean): HTMLElement {
  const catcher = createCatcher(modal, () => goRound(modal, isBack))
  if (isBack && modal.querySelector('[tabindex]:not([tabindex="0"], [tabindex^="-"])')) catcher.tabIndex = 1
  modal[isBack ? 'prepend' : 'append'](catcher)
  return catcher
}

/** Makes a Tab that is being pressed go round in a modal and what shows over it. All else must be inert. */
export function wrapTab(modal: HTMLElement, event: KeyboardEvent): void {
  const doc = modal.ownerDocument
  const { shiftKey: isBack } = event
  const path = event.composedPath()
  const native = nativeModal(doc)
  if (native && !pathOf(modal).includes(native)) return
  // No stop can be put before a modal that has the focus itself.
  if (isBack && path[0] === modal) {
    if (goRound(modal, isBack)) event.preventDefault()
    return
  }
  if (native || path.includes(modal)) return keepForTab(event, catchAtEnd(modal, isBack))
  // Outside the body, it is not made inert with the page.
  const catcher = createCatcher(modal, () => focusEnd(modal, isBack))
  doc.documentElement[isBack ? 'prepend' : 'append'](catcher)
  keepForTab(event, catcher)
}

/** No key is heard from these. */
const MUTE = 'iframe, audio, video'

/** Watches both ends for as long as an iframe or a player has the focus. */
function wrapAroundMute(modal: HTMLElement): Stop {
  const win = windowOf(modal)
  let catchers: HTMLElement[] = []
  let timer: ReturnType<typeof setTimeout> | undefined

  function review(): void {
    for (const catcher of catchers) catcher.remove()
    const active = activeElementOf(modal.ownerDocument)
    const isMute = !!active?.matches(MUTE) && pathOf(active).includes(modal)
    catchers = isMute ? [catchAtEnd(modal, true), catchAtEnd(modal, false)] : []
  }

  function reviewSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(review)
  }

  const stops = [
    listen(win, 'blur focus', reviewSoon),
    listen(modal, 'focusin', reviewSoon),
    () => clearTimeout(timer),
    () => catchers.forEach(catcher => catcher.remove()),
  ]
  return () => stopAll(stops)
}

/** Keeps the focus in a modal when the control that has it is removed, as by the next step of a form. */
function outliveControls(modal: HTMLElement): Stop {
  const doc = modal.ownerDocument
  let last: Origin | undefined

  function note(): void {
    const active = activeElementOf(doc)
    if (active && !isSpacer(active) && pathOf(active).includes(modal)) last = originWithin(active, modal)
  }

  const observer = createMutationObserver(() => {
    if (last && !last.el.isConnected && modal.isConnected && isFocusLost(doc)) focusNearest(doc, last)
  })
  observer.observe(modal, { subtree: true, childList: true })
  note()
  const stops = [() => observer.disconnect(), listen(modal, 'focusin', note, true)]
  return () => stopAll(stops)
}

/** Whether showing a control would scroll the modal's beginning out of sight. */
function isFarDown(control: Element, modal: HTMLElement): boolean {
  const { top, height } = rectOf(modal)
  const depth = rectOf(control).top - top + modal.scrollTop
  return height > 0 && depth > Math.min(height, windowOf(modal).innerHeight)
}

function focusInside(modal: HTMLElement): boolean {
  const isDialog = modal.localName === 'dialog'
  const wanted = [...modal.querySelectorAll('[autofocus]')]
  const isPlaced = modal.matches(':focus-within')
  if (isPlaced && !isDialog) return true
  // Nobody could scroll back a box that clips, as one does that a drawer slides into.
  const isClipped = ancestorsOf(modal).some(box => styleOf(box).overflow === 'hidden')
  if (focusFirst(wanted, { preventScroll: isClipped && !wanted.some(el => isFarDown(el, modal)) })) return true
  const stops = tabStopsOf(modal)
  const first = stops.find(isUsable)
  if (!first || !isFarDown(first, modal)) return isPlaced || focusFirst(stops, { preventScroll: isClipped })
  // A native dialog has gone to that control already.
  if (first.matches(':focus')) modal.scrollTop = 0
  return false
}

/** Moves the focus into a modal, and returns the way to take back what that needed. */
export function takeFocus(modal: HTMLElement): Stop {
  // Over another modal, WebKit still takes a dialog for inert until it is laid out, and leaves the focus below.
  if (modal.localName === 'dialog') rectOf(modal)
  return withRollback((stops) => {
    stops.push(wrapAroundMute(modal), outliveControls(modal))
    if (focusInside(modal)) return dropStrayEnter(modal.ownerDocument)
    if (focusFirst([modal], { preventScroll: true })) return
    modal.tabIndex = -1
    stops.push(() => modal.removeAttribute('tabindex'))
    focus(modal, { preventScroll: true })
  })
}
