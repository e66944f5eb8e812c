import { isComposing } from '../../core/dom/keys'
import { createTypeAhead } from '../../core/select/typeAhead'
import type { SelectParts } from './parts'

/** How many options Page Down and Page Up go by. */
const PAGE = 10

/** The keys of the WAI-ARIA combobox pattern, but for Escape, which has its turn among the layers. */
export function createKeyHandler<Item>(parts: SelectParts<Item>, confirm: () => void): (event: KeyboardEvent) => void {
  const { isOpen, settings, choice, active, search, typing: { query }, options: { visible } } = parts
  const typeAhead = createTypeAhead()
  /** The last key, if it confirmed. Held down, it must not undo that, or go on to send the form. */
  let confirmedBy: string | undefined

  /** Activates the first enabled option whose label has that start, going round from an index. */
  function seek(from: number, step: number, start = ''): void {
    const all = visible.value
    for (let count = 0; count < all.length; count++) {
      const entry = all.at((from + count * step) % all.length)!
      if (choice.isEnabled(entry) && entry.text.startsWith(start)) return active.activate(entry)
    }
  }

  function stepBy(step: number, { altKey }: KeyboardEvent): void {
    const wasOpen = isOpen.value
    isOpen.value = !(altKey && step < 0)
    const index = active.index.value
    const isAwaitingPage = search.paging.isLoading.value && index + step === visible.value.length
    if (!altKey && !isAwaitingPage && (wasOpen || index < 0)) seek(Math.max(index + step, -1), step)
  }

  function leapBy(step: number): void {
    const goal = active.index.value + step * PAGE
    const enabledBeyond = step > 0 ? visible.value.slice(goal) : visible.value.slice(0, Math.max(goal + 1, 0))
    if (enabledBeyond.some(choice.isEnabled)) seek(goal, step)
    else seek(step > 0 ? -1 : 0, -step)
  }

  function jumpTo(word: string): void {
    isOpen.value = true
    const index = active.index.value
    seek(word.length > 1 && index >= 0 ? index : index + 1, 1, word)
  }

  function enter(key: string): void {
    confirmedBy = key
    if (active.entry.value || query.value) confirm()
    else isOpen.value = !isOpen.value
  }

  return (event) => {
    if (isComposing(event)) return
    const { key } = event
    if (event.repeat && key === confirmedBy) return event.preventDefault()
    confirmedBy = undefined
    const isList = !settings.isFilterable()
    // Control with Alt is how Windows reports AltGr, which types letters. Autofill sends an event with no key.
    const word = isList && key?.length === 1 && event.ctrlKey === event.altKey && !event.metaKey && typeAhead(event)
    if (word) jumpTo(word)
    else if (key === 'ArrowDown' || key === 'ArrowUp') stepBy(key === 'ArrowDown' ? 1 : -1, event)
    else if ((key === 'PageDown' || key === 'PageUp') && isOpen.value) leapBy(key === 'PageDown' ? 1 : -1)
    // With text in the input, these two move the caret.
    else if ((key === 'Home' || key === 'End') && (isList || (isOpen.value && !query.value && !event.shiftKey))) {
      isOpen.value = true
      if (key === 'Home') seek(0, 1)
      else seek(-1, -1)
    }
    else if ((key === 'Enter' && (isOpen.value || isList)) || (isList && key === ' ')) enter(key)
    else {
      if (key === 'Tab') isOpen.value = false
      // A key held down to erase the query stops at the tags.
      if (key === 'Backspace' && !query.value && !event.repeat) choice.removeLast()
      return
    }
    event.preventDefault()
  }
}
