import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { ancestorsOf, styleOf } from '../dom/tree'
import { lockScroll } from './scrollLock'

const all = (names: string, value: string | number): Styles => Object.fromEntries(names.split(' ').map(name => [name, value]))

/** Takes away each reason for an ancestor to contain, clip or bury a fixed descendant. */
function loosened(): Styles {
  return {
    ...all('transform translate scale rotate perspective filter backdrop-filter contain clip-path mask-image', 'none'),
    ...all('will-change isolation', 'auto'),
    'container-type': 'normal',
    'content-visibility': 'visible',
    'transform-style': 'flat',
    'opacity': 1,
  }
}

/** The body and the root have no rivals, and their inline style is the scroll lock's too: they get only what they lack. */
function loosenedFor(box: Element, zIndex: number): Styles {
  if (!box.matches('html, body')) return { ...loosened(), 'z-index': zIndex }
  return Object.fromEntries(Object.entries(loosened()).filter(([name, value]) => styleOf(box).getPropertyValue(name) !== String(value)))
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
  const offsets = ancestors.map(({ scrollTop: top, scrollLeft: left }) => ({ top, left }))
  const unlock = lockScroll(el.ownerDocument, true)
  const holds = [el, ...ancestors].map((box) => {
    const setStyles = overrideStyle(box)
    setStyles(box === el ? filling(el) : loosenedFor(box, zIndex))
    return setStyles
  })
  return () => {
    stopAll(holds)
    unlock()
    ancestors.forEach((box, index) => box.scrollTo?.({ ...offsets[index], behavior: 'instant' }))
  }
}
