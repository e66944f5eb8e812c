import type { Ref } from 'vue'
import { isComposing } from '../../core/dom/keys'
import type { Entry } from '../../core/select/catalog'
import { createTypeAhead } from '../../core/select/typeAhead'
import type { ReadonlyRef } from '../types'

/** What the keys read and do. */
interface Combobox<Item> {
  isOpen: Ref<boolean>
  query: ReadonlyRef<string>
  visible: ReadonlyRef<Entry<Item>[]>
  activeIndex: ReadonlyRef<number>
  isLoading: ReadonlyRef<boolean>
  isFilterable: () => boolean
  isEnabled: (entry: Entry<Item>) => boolean
  activate: (entry: Entry<Item>) => void
  select: (item: Item) => void
  removeLast: () => void
}

/** The keys of the WAI-ARIA combobox pattern, but for Escape, which has its turn among the layers. */
export function createKeyHandler<Item>(combobox: Combobox<Item>): (event: KeyboardEvent) => void {
  const { isOpen, query, visible, activeIndex, isLoading } = combobox
  const { isFilterable, isEnabled, activate, select, removeLast } = combobox
  const typeAhead = createTypeAhead()

  /** Activates the first enabled option that passes the test, going round from an index. */
  function seek(from: number, step: number, start = ''): void {
    const all = visible.value
    const inTurn = all.map((_, index) => all.at((from + index * step) % all.length)!)
    const entry = inTurn.find(each => isEnabled(each) && each.text.startsWith(start))
    if (entry) activate(entry)
  }

  return (event) => {
    if (isComposing(event)) return
    const { key } = event
    const wasOpen = isOpen.value
    const isList = !isFilterable()
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0
    // Control with Alt is how Windows reports AltGr, which types letters.
    const word = isList && key.length === 1 && event.ctrlKey === event.altKey && !event.metaKey && typeAhead(event)
    if (step || word) {
      isOpen.value = !(event.altKey && step < 0)
      const index = activeIndex.value
      const isAwaitingPage = isLoading.value && index + step === visible.value.length
      if (word) seek(word.length > 1 && index >= 0 ? index : index + 1, 1, word)
      else if (!event.altKey && !isAwaitingPage && (wasOpen || index < 0)) seek(Math.max(index + step, -1), step)
    }
    // With text in the input, these two move the caret.
    else if ((key === 'Home' || key === 'End') && (isList || wasOpen && !query.value && !event.shiftKey)) {
      isOpen.value = true
      if (key === 'Home') seek(0, 1)
      else seek(-1, -1)
    }
    else if (key === 'Enter' && (wasOpen || isList) || isList && key === ' ') {
      const active = visible.value[activeIndex.value]
      if (active) select(active.item)
      else isOpen.value = !wasOpen || !!query.value
    }
    else {
      if (key === 'Tab') isOpen.value = false
      // A key held down to erase the query stops at the tags.
      if (key === 'Backspace' && !query.value && !event.repeat) removeLast()
      return
    }
    event.preventDefault()
  }
}
