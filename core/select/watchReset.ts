import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

/**
 * Calls `onStart` as an input's form begins to reset, and what that returns once the form's own listeners have run
 * and let it go ahead. It listens on the document, since an input may get its form later, or another.
 */
export function watchReset(input: HTMLInputElement, onStart: () => () => void): Stop {
  const root = input.isConnected ? input.getRootNode() : input.form ?? input.ownerDocument
  return listen(root, 'reset', (event) => {
    const { form } = input
    if (!form || event.target !== form) return
    const onReset = onStart()
    form.addEventListener('reset', heard => heard === event && !event.defaultPrevented && onReset(), { once: true })
  }, true)
}
