import type { Stop } from '../../dom/listen'
import { overrideStyle } from '../../dom/overrideStyle'
import type { Styles } from '../../dom/overrideStyle'
import { raise } from '../../dom/topLayer'
import { rectOf, styleOf } from '../../dom/tree'
import { withRollback } from '../../dom/withRollback'
import { isInTopLayer, zIndexAgainst } from '../strangers'

/** Raises a stranger's element to the top layer, without the centring that the browser gives a popover. */
function raiseInPlace(el: HTMLElement): Stop {
  const before = rectOf(el)
  const style = styleOf(el)
  const styles: Styles = {}
  for (const side of ['top', 'right', 'bottom', 'left']) {
    styles[`margin-${side}`] = style.getPropertyValue(`margin-${side}`)
  }
  const setStyles = overrideStyle(el)
  return withRollback((stops) => {
    stops.push(setStyles, raise(el))
    setStyles(styles)
    // Only what has really changed is held, so that its owner can go on moving and sizing it.
    for (const name of ['width', 'height', 'left', 'top'] as const) {
      if (Math.abs(rectOf(el)[name] - before[name]) < 1) continue
      styles[name] = 'auto'
      setStyles(styles)
    }
  })
}

/** Shows a stranger's element over a modal, where it stands in the document. Moved, it could not be removed again. */
export function liftOver(el: HTMLElement, modal: Element): Stop {
  if (isInTopLayer(modal)) return raiseInPlace(el)
  const setStyles = overrideStyle(el)
  setStyles({ 'z-index': zIndexAgainst(modal, el) + 1 })
  return setStyles
}
