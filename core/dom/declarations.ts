/** One property of an inline style. */
export interface Declaration {
  name: string
  value: string
  priority: string
  /** Set for a part of a shorthand with `var()`, such as `margin: var(--gap)`, whose parts read as empty. */
  shorthand?: Declaration
}

function read(style: CSSStyleDeclaration, name: string): Declaration {
  return { name, value: style.getPropertyValue(name), priority: style.getPropertyPriority(name) }
}

function write(style: CSSStyleDeclaration, { name, value, priority }: Declaration): void {
  style.setProperty(name, value, priority)
}

function longhandsOf(el: Element, shorthand: Declaration): string[] {
  const { style } = el.ownerDocument.createElement('div')
  write(style, shorthand)
  return Array.from(style)
}

/** The shorthands last seen whole on an element. One can no longer be read once a part of it is overridden. */
const shorthands = new WeakMap<Element, Map<string, Declaration>>()

function shorthandOf(el: HTMLElement, longhand: string): Declaration | undefined {
  const known = shorthands.get(el) ?? new Map<string, Declaration>()
  shorthands.set(el, known)
  for (const [, name] of el.style.cssText.matchAll(/(?:^|; )([\w-]+):/g)) {
    const declaration = read(el.style, name)
    if (declaration.value) for (const part of longhandsOf(el, declaration)) known.set(part, declaration)
  }
  return known.get(longhand)
}

export function readDeclaration(el: HTMLElement, name: string): Declaration {
  const declaration = read(el.style, name)
  const isPart = !declaration.value && Array.from(el.style).includes(name)
  return isPart ? { ...declaration, shorthand: shorthandOf(el, name) } : declaration
}

/** Puts a declaration back, and leaves all other properties as they are. */
export function restoreDeclaration(el: HTMLElement, declaration: Declaration): void {
  const { style } = el
  const { name, shorthand } = declaration
  if (!shorthand) return write(style, declaration)
  const siblings = longhandsOf(el, shorthand).filter(part => part !== name).map(part => read(style, part))
  const present = Array.from(style)
  write(style, shorthand)
  for (const sibling of siblings) if (sibling.value || !present.includes(sibling.name)) write(style, sibling)
}
