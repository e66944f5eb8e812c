import { onDeactivated, watch } from 'vue'
import { matches } from '../../core/dom/findElement'
import { watchNavigation } from '../../core/stack/navigation'
import { unwrap } from '../internal/elements'
import type { Guards } from '../internal/useGuards'
import { currentComponent } from '../internal/vueTree'
import { useClickOutside } from '../useClickOutside'
import type { SelectParts } from './parts'

/** Closes the list when the user turns to something else, or to another page. */
export function useDismissal<Item>({ settings, isOpen, input, list }: SelectParts<Item>, { guard }: Guards): void {
  const ignored = guard(() => unwrap(settings.now.value.ignore), [])

  function close(): void {
    isOpen.value = false
  }

  useClickOutside([input.element, list.element], (event) => {
    // As with a native select, a click on the backdrop of another library's dialog closes the list alone.
    if (event.type === 'click' && event.target && matches(event.target, 'dialog,[role=dialog]')) event.stopPropagation()
    close()
  }, () => ({ ignore: ignored.value, escape: true, focus: true, disabled: !isOpen.value }))

  watch([isOpen, input.element, list.element], ([open, field, box], _, onCleanup) => {
    if (!open || !field) return
    const elements = box ? [field, box] : [field]
    // A query or a choice may itself be written to the path.
    onCleanup(watchNavigation(field.ownerDocument, { elements }, ({ isNewPage, isTraversal, isFromInside }) => {
      if (isNewPage && (isTraversal || !isFromInside)) close()
    }))
  })
  if (currentComponent()) onDeactivated(close)
}
