import { matches } from '../dom/findElement'
import { isComposing } from '../dom/keys'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { watchFrames } from './frames'
import { noteOffspring } from './offspring'
import { isHelperClick, isOnBackdrop, scrollbarAt } from './pointer'
import type { Certainty } from './pointer'
import { pathOf } from './paths'
import type { Gesture, Path, Stack } from './types'

/** Where a gesture is. On a native dialog's backdrop, the path names that dialog all the same. */
export interface Spot {
  path: Path
  backdropOf?: EventTarget
}

/** Ends a press as a click, given where it was released. */
export type Finish = (event: Event, released: Spot) => void

export interface GestureHandlers {
  /** A pointer or a key goes down, or an iframe is entered. */
  press: (spot: Spot, button: 'main' | 'menu') => Finish
  /** Focus moves, other than by a pointer. */
  focus: (event: Event) => void
  escape: (event: KeyboardEvent) => void
  tab: (event: KeyboardEvent) => void
}

type State =
  | { name: 'idle' }
  | { name: 'key', finish: Finish }
  | { name: 'pressed', finish: Finish, onScrollbar: Certainty }
  /** The button for the context menu is down. Systems differ in whether the menu comes now or at its release. */
  | { name: 'menu', finish: Finish }
  | { name: 'released', finish: Finish, spot: Spot }
  /** A gesture that is no click, or is one no more. What it still sends, such as a label's focus, is overlooked. */
  | { name: 'spent' }
  | { name: 'clicked', click: Event, isOnLabel: boolean }

/** How long a tap's click may take to follow the finger's lifting, in milliseconds. */
const TAP_TO_CLICK = 350

function spotOf(event: Event): Spot {
  const path = event.composedPath()
  return { path, backdropOf: isOnBackdrop(event, path[0]) ? path[0] : undefined }
}

function tellOfUse(stack: Stack, path: Path): void {
  for (const { onUse, elements } of stack.layers) if (onUse && elements.some(el => path.includes(el))) onUse()
}

/** Turns a document's raw events into clicks, focus moves, Escapes and Tabs. */
export function listenForGestures(stack: Stack, handlers: GestureHandlers): Stop {
  const { doc } = stack
  // The window hears first, so no listener on the page can hide a gesture.
  const win = doc.defaultView ?? doc
  const untilNext: Stop[] = []
  let state: State = { name: 'idle' }
  let timer: ReturnType<typeof setTimeout> | undefined

  function enter(next: State): void {
    clearTimeout(timer)
    state = next
  }

  function rest(): void {
    enter({ name: 'idle' })
    stopAll(untilNext)
    if (stack.gesture) stack.gesture.isUnderWay = false
  }

  function later(task: () => void, delay = 0): void {
    clearTimeout(timer)
    timer = setTimeout(task, delay)
  }

  function begin(kind: Gesture['kind'], path: Path): void {
    rest()
    const isTyping = kind === 'key' && stack.gesture?.path[0] === path[0]
    if (!isTyping) noteOffspring(stack, path)
    if (kind !== 'escape') tellOfUse(stack, path)
    // A search field may have been filled again.
    if (kind !== 'escape' && stack.lastOffered?.localName === 'input') stack.lastOffered = undefined
    stack.gesture = { kind, path, isUnderWay: true }
  }

  function end(finish: Finish, click: Event, spot: Spot): void {
    enter({ name: 'clicked', click, isOnLabel: spot.path.some(node => matches(node, 'label')) })
    later(rest)
    finish(click, spot)
  }

  function onPointerDown(event: PointerEvent): void {
    const spot = spotOf(event)
    const [target] = spot.path
    begin('pointer', spot.path)
    if (event.button === 2) return enter({ name: 'menu', finish: handlers.press(spot, 'menu') })
    if (event.button) return enter({ name: 'spent' })
    const finish = handlers.press(spot, 'main')
    enter({ name: 'pressed', finish, onScrollbar: scrollbarAt(event, target) })
    // iOS makes no click of a tap on something that listens for none.
    if (event.pointerType === 'touch') untilNext.push(listen(target, 'click', () => {}))
  }

  function onPointerUp(event: PointerEvent): void {
    const delay = event.pointerType === 'touch' ? TAP_TO_CLICK : 0
    if (state.name === 'menu') return later(rest)
    if (state.name !== 'pressed' || state.onScrollbar === 'yes') {
      enter({ name: 'spent' })
      return later(rest, delay)
    }
    const { finish, onScrollbar } = state
    const spot = spotOf(event)
    enter({ name: 'released', finish, spot })
    // A scrollbar sends no click.
    if (onScrollbar === 'maybe') return later(rest)
    // No click comes from a disabled control or one that the press removed, and a script may swallow any.
    if (spot.path.some(node => matches(node, ':disabled'))) end(finish, event, spot)
    else later(() => end(finish, event, spot), delay)
  }

  function onClick(event: Event): void {
    if (state.name === 'released' && !isHelperClick(event)) return end(state.finish, event, state.spot)
    if (state.name === 'key' && event.isTrusted) return end(state.finish, event, spotOf(event))
    // A person's click with no start that we saw is the rest of the gesture that opened the first entry.
    if (event.isTrusted || isHelperClick(event)) return
    // A label, or a handler that calls click(), echoes the gesture that is under way.
    if (state.name === 'clicked' && (state.click.isTrusted || state.click.eventPhase)) return
    const spot = spotOf(event)
    end(state.name === 'pressed' ? state.finish : handlers.press(spot, 'main'), event, spot)
  }

  function onContextMenu(event: Event): void {
    const spot = spotOf(event)
    // With no gesture seen, this is the rest of the one that opened the first entry.
    const isLeftover = event.isTrusted && !stack.gesture
    const finish = state.name === 'menu' ? state.finish : handlers.press(spot, 'menu')
    // The native menu takes the release.
    enter({ name: 'spent' })
    later(rest)
    if (!isLeftover) finish(event, spot)
  }

  function onKeyDown(event: KeyboardEvent): void {
    // WebKitGTK has no name for Shift+Tab.
    const key = event.key === 'Unidentified' ? event.code : event.key
    if (key === 'Tab') handlers.tab(event)
    // A modifier that is pressed in mid-click is part of it.
    if (state.name === 'pressed' && !/^(Escape|Enter|Tab| )$/.test(key)) return
    begin(key === 'Escape' ? 'escape' : 'key', event.composedPath())
    if (key === 'Enter' || key === ' ') return enter({ name: 'key', finish: handlers.press(spotOf(event), 'main') })
    later(rest)
    if (key === 'Escape' && !isComposing(event)) handlers.escape(event)
  }

  function onFocusIn(event: Event): void {
    const isByPointer = state.name === 'clicked' ? state.isOnLabel : state.name !== 'idle' && state.name !== 'key'
    if (!isByPointer) handlers.focus(event)
  }

  function onFrame(target: Element, event: Event): void {
    // The click that is still to come has sent the focus there.
    if (state.name === 'released') return
    const spot = { path: pathOf(target) }
    begin('pointer', spot.path)
    rest()
    handlers.press(spot, 'main')(event, spot)
  }

  const stops = [
    rest,
    listen(win, 'pointerdown', onPointerDown, true),
    listen(win, 'pointerup', onPointerUp, true),
    listen(win, 'pointercancel', () => later(rest), true),
    listen(win, 'contextmenu', onContextMenu, true),
    listen(win, 'keydown', onKeyDown, true),
    listen(win, 'keyup', () => state.name === 'key' && later(rest), true),
    listen(win, 'focusin', onFocusIn, true),
    listen(win, 'blur', () => state.name !== 'released' && later(rest)),
    watchFrames(stack, onFrame),
    listen(doc, 'click', onClick, true),
  ]
  return () => stopAll(stops)
}
