import { listen } from '../dom/listen'

/** Whether the running code is answering an element's getting the focus. */
export function isInFocusHandler(): boolean {
  return /^focus(in)?$/.test(window.event?.type ?? '') && window.event?.target !== window
}

/** Runs a task that moves the focus, unheard by the element that gets it. */
export function withoutFocusEvents(task: () => void): void {
  const unmute = listen(window, 'focus focusin', event => event.stopPropagation(), true)
  try {
    task()
  }
  finally {
    unmute()
  }
}
