import { styleOf } from '../dom/tree'

function hasBackground(el: Element): boolean {
  const { backgroundColor, backgroundImage } = styleOf(el)
  return backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none'
}

/**
 * Keeps the page from showing through a popup that nobody has styled.
 * Not for any other, where inline styles would beat the user's.
 */
export function makeReadable(popup: HTMLElement): void {
  const isPainted = [popup, ...popup.children]
    .some(el => !el.matches('button, input, select, textarea') && hasBackground(el))
  // The stylesheet sets this variable, so with it a clear background is the user's wish.
  if (isPainted || styleOf(popup).getPropertyValue('--knack-surface')) return
  Object.assign(popup.style, { backgroundColor: 'Canvas', color: 'CanvasText', boxShadow: '0 0 0 1px GrayText' })
}
