import { platform } from '@floating-ui/dom'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'

/** Whether an ancestor can cut off a fixed element: by a mask, or by its overflow once a transform or the like holds the element. */
export function canBeClipped(el: HTMLElement): boolean {
  const holder: unknown = platform.getOffsetParent(el)
  let isHeld = false
  for (const box of ancestorsOf(el)) {
    const { overflow, contain, contentVisibility, clipPath, maskImage } = styleOf(box)
    isHeld ||= box === holder
    if (/\(|auto|paint|strict|content/.test(clipPath + maskImage + contentVisibility + contain)) return true
    if (isHeld && overflow !== 'visible') return true
    if (matches(box, ':modal, :popover-open')) break
  }
  return false
}

/** Raises an element to the top layer, looking as it did. */
export function raise(el: HTMLElement): Stop {
  const style = styleOf(el)
  const setStyles = overrideStyle(el)
  const sides = ['top', 'right', 'bottom', 'left'].flatMap(side => [`padding-${side}`, `border-${side}-style`, `border-${side}-color`])
  const look = [...sides, 'overflow-x', 'overflow-y', 'color', 'background-color'].map(name => [name, style.getPropertyValue(name)])
  // A transition would hide what the browser's rules for [popover] change.
  const still = { 'transition-property': 'none' }
  // WebKit leaves a box that is already laid out with its old containing block.
  setStyles({ ...still, display: 'none' })
  rectOf(el)
  el.popover = 'manual'
  el.showPopover?.()
  setStyles(still)
  const undone = Object.fromEntries(look.filter(([name, value]) => style.getPropertyValue(name) !== value))
  // Inherited, so that it follows a change of theme.
  if (undone.color) undone.color = 'inherit'
  setStyles({ ...undone, ...still })
  setStyles(undone)
  return () => {
    el.removeAttribute('popover')
    setStyles()
  }
}
