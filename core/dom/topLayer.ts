import type { Stop } from './listen'
import { overrideStyle } from './overrideStyle'
import type { Styles } from './overrideStyle'
import { rectOf, styleOf } from './tree'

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
