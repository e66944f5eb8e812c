import { activeElementOf } from '../dom/focus'
import { matches } from '../dom/findElement'
import { isComposing } from '../dom/keys'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, isElement } from '../dom/tree'

/** Ends a press as a click, given the path at which it was released. */
export type Finish = (event: Event, path: EventTarget[]) => void

export interface GestureHandlers {
  /** A pointer or a key goes down, or an iframe is entered. */
  press: (path: EventTarget[]) => Finish
  /** Focus moves, other than by a pointer. */
  focus: (event: Event, path: EventTarget[]) => void
  escape: (event: KeyboardEvent) => void
}

/** Turns a document's raw events into clicks, focus moves and Escapes. */
export function listenForGestures(doc: Document, handlers: GestureHandlers): Stop {
  const untilIdle: Stop[] = []
  let finish: Finish | undefined
  let pressed: EventTarget[] | undefined
  let released: EventTarget[] | undefined
  let lastClick: Event | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function forget(): void {
    clearTimeout(timer)
    stopAll(untilIdle)
    finish = undefined
    pressed = undefined
    released = undefined
    lastClick = undefined
  }

  function later(task: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(task)
  }

  function click(event: Event): void {
    // A label, or a handler that calls click(), echoes the click that is under way.
    if (lastClick?.isTrusted || lastClick?.eventPhase) return
    const path = released ?? event.composedPath()
    const end = finish ?? handlers.press(path)
    forget()
    lastClick = event
    // A label focuses its field after the click, as part of the same gesture.
    if (path.some(node => matches(node, 'label'))) pressed = path
    later(forget)
    end(event, path)
  }

  const stops = [
    forget,
    listen<PointerEvent>(doc, 'pointerdown', (event) => {
      forget()
      pressed = event.composedPath()
      finish = handlers.press(pressed)
      // iOS makes no click of a tap on something that listens for none.
      if (event.pointerType === 'touch') untilIdle.push(listen(pressed[0], 'click', () => {}))
    }, true),
    listen<PointerEvent>(doc, 'pointerup', (event) => {
      released = event.composedPath()
      // No click follows on a disabled control, or on one that the press removed.
      const isRemoved = pressed?.find(isElement)?.isConnected === false
      const isMute = pressed && (isRemoved || released.some(node => matches(node, ':disabled')))
      if (isMute && !event.button) click(event)
      // A tap's click comes in a later task.
      else if (event.pointerType !== 'touch') later(forget)
    }, true),
    listen<KeyboardEvent>(doc, 'keydown', (event) => {
      if (event.key === 'Escape' && !event.repeat && !isComposing(event)) handlers.escape(event)
      if (event.key !== 'Enter' && event.key !== ' ') return
      forget()
      finish = handlers.press(event.composedPath())
    }, true),
    listen(doc, 'keyup pointercancel contextmenu', event => pressed && event.type === 'keyup' || later(forget), true),
    listen(doc, 'click', click, true),
    listen(doc, 'focusin', event => pressed || handlers.focus(event, event.composedPath()), true),
    // All that a page learns of a click in its iframe is that the focus went there.
    listen(doc.defaultView ?? doc, 'blur', event => later(() => {
      forget()
      const frame = activeElementOf(doc)
      if (frame?.localName !== 'iframe') return
      const path = [frame, ...ancestorsOf(frame)]
      handlers.press(path)(event, path)
    })),
  ]
  return () => stopAll(stops)
}
