/** CSS longhands by their hyphenated names. */
export type Styles = Record<string, string | number>

/**
 * Lays inline styles over an element's own. Returns the function that sets them: each call replaces the last,
 * and a call with none gives the element its own back, along with any that the user changed meanwhile.
 */
export function overrideStyle(el: HTMLElement): (styles?: Styles) => void {
  const { style } = el
  const read = (name: string): [string, string] => [style.getPropertyValue(name), style.getPropertyPriority(name)]
  let saved: [name: string, own: [string, string], ours: string][] = []
  let hadAttribute = true

  return (styles = {}) => {
    const touched = saved.map(([name, own, ours]) => {
      if (String(read(name)) === ours) style.setProperty(name, ...own)
      return name
    })
    if (!saved[0]) hadAttribute = el.hasAttribute('style')
    saved = Object.entries(styles).map(([name, value]) => {
      const own = read(name)
      style.setProperty(name, String(value), 'important')
      touched.push(name)
      return [name, own, String(read(name))]
    })
    if (!hadAttribute && !el.getAttribute('style')) el.removeAttribute('style')
    // Under `transition: all` the element would glide to its place, and be measured on the way.
    for (const animation of touched[0] && el.getAnimations?.() || []) {
      if (touched.includes((animation as CSSTransition).transitionProperty)) animation.finish()
    }
  }
}
