import { matches } from '../dom/findElement'
import { ancestorsOf, styleOf } from '../dom/tree'
import { holderOf } from './platform'

/** Whether an ancestor can cut off a fixed element: by a mask, or by overflow once a transform or such holds it. */
export function canBeClipped(el: HTMLElement): boolean {
  const holder = holderOf(el)
  // Nothing can be placed in a transformed root.
  if (holder === el.ownerDocument.documentElement) return true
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
