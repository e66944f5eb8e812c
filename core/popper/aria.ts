import { tabStopsOf } from '../dom/tabStops'
import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import type { PopperTrigger } from './triggers'

/** A plain text field or a paragraph may not say that it is expanded. */
const EXPANDABLE = 'button, a[href], input[type=button], '
  + '[role=button], [role=combobox], [role=link], [role^=menuitem], [role=tab]'
const POPUP_ROLES = ['dialog', 'menu', 'listbox', 'tree', 'grid']

let count = 0

/** An id that no other popup or reference has, in any app. Not for a server. */
export const createId = (): string => `knack-popper-${++count}`

/** The part of a reference that takes the focus, as the field of an input component does. */
export function controlOf(reference: HTMLElement): HTMLElement {
  return reference.tabIndex >= 0 ? reference : tabStopsOf(reference)[0] ?? reference
}

export interface Relation {
  /** The popup's role. */
  role?: string
  /** The popup's id, while it is open. */
  id?: string
}

/** Makes a reference reachable by keyboard, as a button if it is to be clicked. */
export function makeOperable(control: HTMLElement, trigger: PopperTrigger): Stop {
  const isPlain = trigger !== 'manual' && control.tabIndex < 0 && !control.hasAttribute('tabindex')
  return addAttributes(control, { tabindex: isPlain && '0', role: isPlain && trigger === 'click' && 'button' })
}

/** Tells assistive technology how a reference and its popup belong together. */
export function relate(control: HTMLElement, { role = '', id }: Relation): Stop {
  if (role === 'tooltip') return id ? addToken(control, 'aria-describedby', id) : () => {}
  const canExpand = control.matches(EXPANDABLE)
  return addAttributes(control, {
    'id': id && `${id}-reference`,
    'aria-controls': id,
    'aria-expanded': canExpand && String(!!id),
    'aria-haspopup': canExpand && POPUP_ROLES.includes(role) && role,
  })
}

/** Sets those that the user has not. */
function addAttributes(el: Element, attributes: Record<string, string | false | undefined>): Stop {
  const stops: Stop[] = []
  for (const [name, value] of Object.entries(attributes)) {
    if (!value || el.hasAttribute(name)) continue
    el.setAttribute(name, value)
    stops.push(() => {
      if (el.getAttribute(name) === value) el.removeAttribute(name)
    })
  }
  return () => stopAll(stops)
}

function addToken(el: Element, name: string, token: string): Stop {
  const others = (): string[] => el.getAttribute(name)?.split(/\s+/).filter(each => each && each !== token) ?? []
  const write = (tokens: string[]): void => {
    if (tokens.length > 0) el.setAttribute(name, tokens.join(' '))
    else el.removeAttribute(name)
  }
  write([...others(), token])
  return () => write(others())
}
