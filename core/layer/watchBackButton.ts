import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

interface CloseWatcher extends EventTarget {
  destroy: () => void
}

/** Sends a dialog that is shown as a popover the `cancel` that a native modal gets from Android's Back. */
export function watchBackButton(dialog: HTMLDialogElement): Stop {
  const win: (Window & { CloseWatcher?: new () => CloseWatcher }) | null = dialog.ownerDocument.defaultView
  let watcher: CloseWatcher | undefined

  function arm(): void {
    if (watcher || !win?.CloseWatcher) return
    watcher = new win.CloseWatcher()
    watcher.addEventListener('close', onBack, { once: true })
  }

  function onBack(): void {
    watcher = undefined
    dialog.dispatchEvent(new Event('cancel', { cancelable: true }))
  }

  arm()
  // A watcher serves once. Only using the dialog earns it another, so that one which stays open is no trap.
  const stopListening = listen(dialog, 'keyup pointerup', arm)
  return () => {
    stopListening()
    watcher?.removeEventListener('close', onBack)
    watcher?.destroy()
  }
}
