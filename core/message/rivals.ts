// What is in no stack, and may have a better claim to Escape than a message has.

import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { isElement } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { floatersOf } from '../stack/floaters'
import { pathOf } from '../stack/paths'
import { DIALOG, isFloating } from '../stack/strangers'
import type { Entry, Stack } from '../stack/types'

const DIALOGS = `dialog[open], ${DIALOG}`
const OPEN_CONTROL = ':is([role=combobox], [aria-haspopup])[aria-expanded=true]'
const POPUP = `[role=menu], [role=listbox], [role=dialog]:not(${DIALOG}, dialog)`
/** How many boxes libraries put between a list and the popup that floats. */
const WRAPPERS = 4

function aroundFocus(): Element[] {
  const focused = activeElementOf(document)
  return focused ? pathOf(focused).filter(isElement) : []
}

/** Whether a modal dialog is open. Another library's shows that only by being drawn. */
export function isOpenDialog(el: Element): boolean {
  return (el.matches(DIALOG) || matches(el, 'dialog:modal')) && !el.hasAttribute('data-leaving') && hasBox(el)
}

export function openDialogs(): Element[] {
  // The focus finds a dialog in a shadow root.
  return [...document.querySelectorAll(DIALOGS), ...aroundFocus()].filter(isOpenDialog)
}

/** Whether the focus is in something that answers Escape only after the stack has had it. */
export function isUsingEscape(stack: Stack): boolean {
  const path = aroundFocus()
  if (path.length === 0) return false
  const [focused] = path
  const isOurs = (el: Element): boolean => [...stack.layers].some(({ kind, elements, ignore, isModal }) =>
    kind === 'layer' && !isModal && (ignore.includes(el) || elements.some(own => own.contains(el))))
  if (isOurs(focused)) return false
  const list = path.findIndex(el => el.matches(POPUP))
  const isInPopup = list >= 0 && path.slice(list, list + WRAPPERS + 1).some(isFloating)
  return isInPopup || focused.matches(OPEN_CONTROL)
}

function allThatIsOpen(stack: Stack): object[] {
  const ours = [...stack.layers].filter(entry => entry.kind !== 'message')
  const marked = [...document.querySelectorAll(`${OPEN_CONTROL}, [popover]:not([popover=manual])`)].filter(hasBox)
  const floaters = floatersOf(document).filter(el => !el.matches('[popover=manual], [role=alert], [role=status]'))
  return [...ours, ...openDialogs(), ...marked, ...floaters]
}

/** Follows what the use of a message opens, as its Details button may a dialog. */
export function followOpened(stack: Stack): Required<Pick<Entry, 'onUse' | 'hasOpened'>> {
  let known: Set<object> | undefined
  const opened = (): object[] => known ? allThatIsOpen(stack).filter(each => !known?.has(each)) : []
  return {
    onUse() {
      const still = opened()
      known = new Set(allThatIsOpen(stack).filter(each => !still.includes(each)))
    },
    hasOpened: () => opened().length > 0,
  }
}
