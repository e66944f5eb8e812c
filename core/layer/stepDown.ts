// Nothing can show over a native modal. When another library's popup has to, the dialog becomes a popover under the
// stack's blocking, and neither its user nor its program is to notice.

import { activeElementOf, focus } from '../dom/focus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { noteScroll } from '../dom/noteScroll'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { styleOf, windowOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { createShield, showOverShield } from './popoverModal'
import type { Layer } from './showLayer'
import { watchBackButton } from './watchBackButton'

/** These mostly follow from the other styles, and held they would keep the dialog from growing. */
const GEOMETRY = /^(width|height|top|right|bottom|left|inset|margin|(inline|block)-size)|origin$/

/** Returns the function that brings back the look that an element has now, where rules for `:modal` cease to apply. */
function noteLook(el: HTMLElement, stops: Stop[]): () => void {
  const style = styleOf(el)
  const look = Array.from(style, name => [name, style.getPropertyValue(name)])
  const setStyles = overrideStyle(el)
  // Undisplayed for an instant, it would lose its scroll position and replay its entrance.
  const still = { 'display': style.display, 'transition-property': 'none' }
  const lost = (isGeometry: boolean): Styles => Object.fromEntries(look.filter(([name, value]) =>
    GEOMETRY.test(name) === isGeometry && !name.startsWith('transition') && style.getPropertyValue(name) !== value))
  stops.push(setStyles)
  setStyles(still)
  return () => {
    setStyles({ 'transition-property': 'none' })
    const held = lost(false)
    setStyles({ ...held, ...still })
    setStyles({ ...held, ...lost(true) })
  }
}

/** Closing and showing a dialog each move the focus, unless nothing can take it. */
function withFocusKept(dialog: HTMLDialogElement, change: () => void): void {
  const { body } = dialog.ownerDocument
  const focused = activeElementOf(dialog.ownerDocument)
  const unmute = listen(windowOf(dialog), 'focus blur focusin focusout', event => event.stopPropagation(), true)
  const wasInert = body.inert
  body.inert = true
  try {
    change()
  }
  finally {
    body.inert = wasInert
    if (focused) focus(focused, { preventScroll: true })
    unmute()
  }
}

/** What was in the top layer over the dialog must be there again. */
function raisePopoversIn(dialog: HTMLDialogElement): void {
  for (const popover of dialog.querySelectorAll<HTMLElement>('[popover=manual]:popover-open')) {
    popover.hidePopover()
    popover.showPopover()
  }
}

/** Turns a layer's native modal into a popover, unless that would be inert under another native modal. */
export function stepDown(dialog: HTMLDialogElement, layer: Layer): Stop | undefined {
  const doc = dialog.ownerDocument
  if (!dialog.showPopover || [...doc.querySelectorAll(':modal:not(html)')].some(el => el !== dialog)) return
  const shield = createShield(dialog)
  const backdropColor = (): string => windowOf(dialog).getComputedStyle(dialog, '::backdrop').backgroundColor
  const color = backdropColor()

  function mute(event: Event): void {
    const isClosingForGood = !dialog.open && event.type !== 'beforetoggle'
    if (event.target === dialog && !isClosingForGood) event.stopPropagation()
  }

  return withRollback((stops) => {
    const whileSwapping = [listen(dialog.getRootNode(), 'beforetoggle', mute, true)]
    stops.push(() => stopAll(whileSwapping), listen(dialog.getRootNode(), 'close toggle', mute, true))
    stops.push(() => dialog.removeAttribute('popover'))
    // Firefox scrolls to the start of a box that it has built anew.
    const scrollBack = noteScroll([dialog, ...dialog.querySelectorAll('*')])
    const restoreLook = noteLook(dialog, stops)
    withFocusKept(dialog, () => {
      dialog.close()
      stops.push(showOverShield(dialog, shield))
      raisePopoversIn(dialog)
    })
    stopAll(whileSwapping)
    restoreLook()
    scrollBack()
    if (backdropColor() !== color) shield.style.backgroundColor = color
    layer.backdrop = shield
    stops.push(watchBackButton(dialog))
  })
}
