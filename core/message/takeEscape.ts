import { activeElementOf } from '../dom/focus'
import { isComposing } from '../dom/keys'
import { topModal } from '../layer/topModal'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { raiseLayer, removeLayer, stackOf } from '../zIndex/zIndexStack'
import type { StackLayer } from '../zIndex/zIndexStack'
import { perBurst } from './perBurst'

export interface EscapeTaker {
  /** Comes before every layer and dialog that is open now. */
  raise: () => void
  stop: Stop
}

/** Another library's dialog is in no stack, and shows that it is open only by being drawn. */
const DIALOG = '[aria-modal=true]'
const isOpen = (el: Element): boolean => (el as HTMLDialogElement).open ?? (el.matches(DIALOG) && hasBox(el))

// The focus finds a dialog in a shadow root.
const openDialogs = /* @__PURE__ */ perBurst(() => [
  ...document.querySelectorAll(`dialog,${DIALOG}`),
  ...ancestorsOf(activeElementOf(document) ?? document),
].filter(isOpen))

/** Joins the layer stack, and keeps Escape from all else whenever `choose` returns something to do. */
export function takeEscape(choose: (isTop: boolean) => (() => void) | false): EscapeTaker {
  const stack = stackOf(window)
  const layer: StackLayer = { least: 0, value: 0, onChange() {} }
  const isTop = (): boolean => stack.layers.at(-1) === layer
  let below: Element[] = []

  const stopListening = listen<KeyboardEvent>(window, 'keydown close', (event) => {
    below = below.filter(isOpen)
    if (event.key !== 'Escape' || event.repeat || isComposing(event)) return
    const dialogs = [topModal(document), ...document.querySelectorAll(DIALOG)]
    const action = choose(isTop() && !dialogs.some(el => el && isOpen(el) && !below.includes(el)))
    if (!action) return
    // Native dialogs go by the first, and layers by the second.
    event.preventDefault()
    event.stopImmediatePropagation()
    action()
  }, true)

  return {
    raise() {
      if (!isTop()) raiseLayer(stack, layer)
      below = openDialogs()
    },
    stop() {
      stopListening()
      removeLayer(stack, layer)
    },
  }
}
