import type { Stop } from '../dom/listen'
import { noteScroll } from '../dom/noteScroll'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { ancestorsOf, styleOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { lockScroll } from '../stack/modal/scrollLock'

function all(names: string, value: string | number): Styles {
  return Object.fromEntries(names.split(' ').map(name => [name, value]))
}

/** Takes away each reason for an ancestor to contain, clip or bury a fixed descendant. */
function loosened(): Styles {
  return {
    ...all('transform translate scale rotate perspective filter backdrop-filter contain clip-path', 'none'),
    // Every browser knows the first by this name, and Chrome before 120 by no other. The second is Safari 17's.
    ...all('-webkit-mask-image -webkit-backdrop-filter', 'none'),
    ...all('will-change isolation', 'auto'),
    'container-type': 'normal',
    'content-visibility': 'visible',
    'transform-style': 'flat',
    'opacity': 1,
  }
}

/** The body and the root have no rivals, so they get only what they lack. */
function loosenedFor(box: Element, zIndex: number): Styles {
  if (!box.matches('html, body')) return { ...loosened(), 'z-index': zIndex }
  const style = styleOf(box)
  const lacking = Object.entries(loosened()).filter(([name, value]) => style.getPropertyValue(name) !== String(value))
  return Object.fromEntries(lacking)
}

function filling(el: Element): Styles {
  return {
    ...all('top right bottom left margin-top margin-right margin-bottom margin-left min-width min-height', 0),
    ...all('max-width max-height transform translate', 'none'),
    ...all('width height', '100%'),
    'position': 'fixed',
    'box-sizing': 'border-box',
    ...styleOf(el).backgroundColor === 'rgba(0, 0, 0, 0)' && { 'background-color': 'Canvas' },
    ...styleOf(el).overflow === 'visible' && all('overflow-x overflow-y', 'auto'),
  }
}

/**
 * Makes an element fill the window from where it is in the document. Not by the top layer, which would bury
 * other libraries' dropdowns, and not by moving it, which would reload its frames.
 */
export function fillWindow(el: HTMLElement, zIndex: number): Stop {
  const ancestors = ancestorsOf(el)
  // The element leaves the flow, and its scrollers get shorter.
  const scrollBack = noteScroll(ancestors)

  return withRollback((stops) => {
    stops.push(lockScroll(el.ownerDocument, true), scrollBack)
    for (const box of [el, ...ancestors]) {
      const setStyles = overrideStyle(box)
      stops.unshift(setStyles)
      setStyles(box === el ? filling(el) : loosenedFor(box, zIndex))
    }
  })
}
