import { styleOf } from '../dom/tree'

/** Keeps the page from showing through a popup that nobody has styled. Not for any other, where inline styles would beat the user's. */
export function makeReadable(popup: HTMLElement): void {
  const isPainted = [popup, ...popup.children].some((el) => {
    const { backgroundColor, backgroundImage } = styleOf(el)
    return !el.matches('button, input, select, textarea') && (backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none')
  })
  // The stylesheet sets this variable, so with it a clear background is the user's wish.
  if (isPainted || styleOf(popup).getPropertyValue('--knack-surface')) return
  Object.assign(popup.style, { backgroundColor: 'Canvas', color: 'CanvasText', boxShadow: '0 0 0 1px GrayText' })
}
