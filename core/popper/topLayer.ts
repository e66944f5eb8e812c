import { platform } from '@floating-ui/dom'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'

/** Whether an ancestor can cut off a fixed element: by a mask, or by overflow once a transform or such holds it. */
export function canBeClipped(el: HTMLElement): boolean {
  const holder: unknown = platform.getOffsetParent(el)
  let isHeld = false
  for (const box of ancestorsOf(el)) {
    const { overflow, contain, contentVisibility, clipPath } = styleOf(box)
    // Every browser knows it by this name, and Chrome before 120 by no other.
    const maskImage = styleOf(box).getPropertyValue('-webkit-mask-image')
    isHeld ||= box === holder
    if (/\(|auto|paint|strict|content/.test(clipPath + maskImage + contentVisibility + contain)) return true
    if (isHeld && overflow !== 'visible') return true
    if (matches(box, ':modal, :popover-open')) break
  }
  return false
}

/** What the browser's own rules for `[popover]` may change. */
function lookProperties(): string[] {
  const sides = ['top', 'right', 'bottom', 'left']
    .flatMap(side => [`padding-${side}`, `border-${side}-style`, `border-${side}-color`])
  return [...sides, 'overflow-x', 'overflow-y', 'color', 'background-color']
}

/** Raises an element to the top layer, looking as it did. */
export function raise(el: HTMLElement): Stop {
  const style = styleOf(el)
  const setStyles = overrideStyle(el)
  const look = lookProperties().map(name => ({ name, value: style.getPropertyValue(name) }))
  // A transition would hide what those rules change.
  const still = { 'transition-property': 'none' }

  function lower(): void {
    el.removeAttribute('popover')
    setStyles()
  }

  function show(): void {
    // WebKit leaves a box that is already laid out with its old containing block.
    setStyles({ ...still, display: 'none' })
    rectOf(el)
    el.popover = 'manual'
    el.showPopover?.()
    setStyles(still)
  }

  function restoreLook(): void {
    const undone: Styles = {}
    for (const { name, value } of look) {
      // The colour is inherited, so that it follows a change of theme.
      if (style.getPropertyValue(name) !== value) undone[name] = name === 'color' ? 'inherit' : value
    }
    setStyles({ ...undone, ...still })
    setStyles(undone)
  }

  try {
    show()
    restoreLook()
  }
  catch (error) {
    lower()
    throw error
  }
  return lower
}
