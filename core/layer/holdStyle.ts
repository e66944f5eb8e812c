import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'

/** Elements that came with no `style` attribute. Holds that overlap would each take the other's for the user's. */
const bare = new WeakSet<Element>()

/** Lays inline styles over an element's own, and again whenever Vue rewrites a `:style`, as it does on every render. */
export function holdStyle(el: HTMLElement, styles: Styles): Stop {
  const { style } = el
  const set = overrideStyle(el)
  const setAgain = overrideStyle(el)
  const lost: Styles = {}
  const isHeld = (name: string): string => style.getPropertyPriority(name)
  if (!el.hasAttribute('style')) bare.add(el)
  set(styles)
  const held = Object.keys(styles).filter(isHeld).map(name => [name, style.getPropertyValue(name)] as const)
  const observer = new MutationObserver(() => {
    // A value that is important too is another hold's, and no reason to fight.
    if (held.every(([name]) => isHeld(name))) return
    for (const [name, value] of held) if (!isHeld(name) || style.getPropertyValue(name) !== value) lost[name] = value
    setAgain(lost)
  })
  observer.observe(el, { attributeFilter: ['style'] })
  return () => {
    observer.disconnect()
    setAgain()
    set()
    if (bare.has(el) && !el.getAttribute('style')) el.removeAttribute('style')
  }
}
