import { adoptRule } from '../../dom/adoptRule'
import type { Stop } from '../../dom/listen'
import { overrideStyle } from '../../dom/overrideStyle'

const MARK = 'data-knack-locked'
const RULE = `:root[${MARK}], :root > [${MARK}] { overflow: hidden !important }`

/**
 * Hides the overflow of the root or the body. By a rule where it can: other libraries' locks note the inline style
 * that they find, and would put ours back after we have gone.
 */
export function hideOverflow(el: HTMLElement): Stop {
  if (!adoptRule(el, RULE)) {
    const setStyles = overrideStyle(el)
    setStyles({ 'overflow-x': 'hidden', 'overflow-y': 'hidden' })
    return setStyles
  }
  el.setAttribute(MARK, '')
  return () => el.removeAttribute(MARK)
}
