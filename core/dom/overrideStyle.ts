import { readDeclaration, restoreDeclaration } from './declarations'
import type { Declaration } from './declarations'
import { finishTransitions } from './motion'

/** CSS longhands by their hyphenated names. */
export type Styles = Record<string, string | number>

/** Replaces the styles that it was last given. With none, it lets go of the element. */
export type SetStyles = (styles?: Styles) => void

interface Override {
  wanted: string
  /** What the browser made of `wanted`. Anything else found in its place was written by the user. */
  written: Declaration
  own: Declaration
}

type Overlay = (holder: symbol, styles: Styles) => void

const overlays = new WeakMap<Element, Overlay>()

/** Keeps the one record of an element's own styles, so that no holder takes another's for the user's. */
function createOverlay(el: HTMLElement): Overlay {
  const { style } = el
  const holders = new Map<symbol, Styles>()
  const overrides = new Map<string, Override>()
  const observer = new MutationObserver(reclaim)
  let cameEmpty = false

  function isIntact(name: string, { written }: Override): boolean {
    return style.getPropertyValue(name) === written.value && style.getPropertyPriority(name) === written.priority
  }

  /** Gives each property its value in `wanted`, or if it has none there, its own. */
  function write(names: string[], wanted: Styles): void {
    for (const name of names) {
      const override = overrides.get(name)
      if (override && isIntact(name, override)) restoreDeclaration(el, override.own)
      overrides.delete(name)
    }
    // All are read before any is written, which would break up a shorthand that they share.
    const owns = names.filter(name => name in wanted).map(name => ({ name, own: readDeclaration(el, name) }))
    for (const { name, own } of owns) {
      const value = String(wanted[name])
      style.setProperty(name, value, 'important')
      overrides.set(name, { wanted: value, written: readDeclaration(el, name), own })
    }
    observer.takeRecords()
  }

  function merged(): Styles {
    return Object.assign({}, ...holders.values())
  }

  /** Vue rewrites a `:style` on every render. */
  function reclaim(): void {
    // An important value may be another script's that holds on as we do, and that fight would never end.
    const lost = [...overrides].filter(([name, each]) => !isIntact(name, each) && !style.getPropertyPriority(name))
    const names = lost.map(([name]) => name)
    write(names, merged())
    finishTransitions(el, names)
  }

  return (holder, styles) => {
    const wasHeld = holders.size > 0
    holders.delete(holder)
    if (Object.keys(styles).length > 0) holders.set(holder, styles)
    const isHeld = holders.size > 0
    if (isHeld && !wasHeld) {
      cameEmpty = el.getAttribute('style') === ''
      observer.observe(el, { attributeFilter: ['style'] })
    }

    const wanted = merged()
    const outdated = Object.keys({ ...Object.fromEntries(overrides), ...wanted }).filter((name) => {
      const override = overrides.get(name)
      return !override || !(name in wanted) || override.wanted !== String(wanted[name]) || !isIntact(name, override)
    })
    write(outdated, wanted)

    if (wasHeld && !isHeld) {
      observer.disconnect()
      if (!cameEmpty && !el.getAttribute('style')) el.removeAttribute('style')
    }
    // Under `transition: all` the element would glide to its place, and be measured on the way.
    finishTransitions(el, outdated)
  }
}

/**
 * Lays inline styles over an element's own, and again whenever they are overwritten. Where holders overlap, the last
 * to set a property wins. Once none holds it, the element has the latest value that the user gave it.
 */
export function overrideStyle(el: HTMLElement): SetStyles {
  const holder = Symbol()
  return (styles = {}) => {
    const overlay = overlays.get(el) ?? createOverlay(el)
    overlays.set(el, overlay)
    overlay(holder, styles)
  }
}
