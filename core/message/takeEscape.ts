import { activeElementOf } from '../focus'
import { isComposing } from '../keys'
import { topModal } from '../layer/topModal'
import { listen } from '../listen'
import type { Stop } from '../listen'
import { ancestorsOf } from '../tree'
import { raiseLayer, removeLayer, stackOf } from '../zIndexStack'
import type { StackLayer } from '../zIndexStack'

export interface EscapeTaker {
  /** Comes before every layer and dialog that is open now. */
  raise: () => void
  stop: Stop
}

/** Joins the layer stack, and keeps Escape from all else whenever `choose` returns something to do. */
export function takeEscape(choose: (isTop: boolean) => (() => void) | false): EscapeTaker {
  const stack = stackOf(window)
  const layer: StackLayer = { least: 0, value: 0, onChange() {} }
  const isTop = (): boolean => stack.layers.at(-1) === layer
  let below: Partial<HTMLDialogElement>[] = []

  const stopListening = listen<KeyboardEvent>(window, 'keydown close', (event) => {
    below = below.filter(dialog => dialog.open)
    if (event.key !== 'Escape' || event.repeat || isComposing(event)) return
    const modal = topModal(document) as HTMLDialogElement | undefined
    const action = choose(isTop() && (!modal?.open || below.includes(modal)))
    if (!action) return
    // Native dialogs go by the first, and layers by the second.
    event.preventDefault()
    event.stopImmediatePropagation()
    action()
  }, true)

  return {
    raise() {
      if (!isTop()) raiseLayer(stack, layer)
      // The focus finds a dialog in a shadow root.
      below = [...document.querySelectorAll('dialog'), ...ancestorsOf(activeElementOf(document) ?? document)]
        .filter(el => (el as HTMLDialogElement).open)
    },
    stop() {
      stopListening()
      removeLayer(stack, layer)
    },
  }
}
