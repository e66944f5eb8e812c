import { makeReadable } from '../popper/readable'
import { styleOf } from '../dom/tree'

/** Centres a modal layer that nobody has positioned. At the body's end its focus would scroll the page down there. */
export function centreIfUnplaced(el: HTMLElement): void {
  // One with no height only wraps content that is positioned itself.
  if (el.parentNode !== el.ownerDocument.body || styleOf(el).position !== 'static' || !el.offsetHeight) return
  const { style } = el
  Object.assign(style, { position: 'fixed', margin: 'auto', inset: '0 auto auto 0' })
  const { offsetWidth, offsetHeight } = el
  style.inset = '0'
  // A size that stretches with the insets is not the user's.
  if (el.offsetWidth !== offsetWidth) style.width = 'fit-content'
  if (el.offsetHeight !== offsetHeight) style.height = 'fit-content'
  if (styleOf(el).maxHeight === 'none') Object.assign(style, { maxHeight: '100%', overflow: 'auto' })
  makeReadable(el)
}
