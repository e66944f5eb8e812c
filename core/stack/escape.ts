import { matches } from '../dom/findElement'
import { listen, stopAll } from '../dom/listen'
import { isElement } from '../dom/tree'
import { offspringOf } from './offspring'
import { lightboxOn, unlessAnswered } from './lightbox'
import { innermost, inOrder, nativeModalOn, reachTest } from './order'
import { controlledBy, holdersOf } from './paths'
import { tellAndSee } from './reaction'
import { hasNativePopup, isUnderStranger, offerTo, popupOver } from './strangers'
import type { Entry, Path, Stack } from './types'

/** Some dialogs close on the key's release. This outlasts the stack, whose last entry the key may have closed. */
function swallowRelease({ view }: Event & Partial<UIEvent>): void {
  if (!view) return
  const stop = listen<KeyboardEvent>(view, 'keyup keydown blur', (event) => {
    if (event.type === 'blur' && event.target !== view) return
    if (event.type === 'keyup' && event.key === 'Escape') event.stopImmediatePropagation()
    stop()
  }, true)
}

/** Native dialogs go by the first, and other libraries' dialogs by the second. */
function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
  if (event.isTrusted) swallowRelease(event)
}

/** The entries that want Escape and can be reached. */
function candidatesFor(stack: Stack, path: Path): Entry[] {
  // With the focus lost, the key does not pass through the native modal that is open.
  const nativeModal = nativeModalOn(path) ?? nativeModalOn([...stack.doc.querySelectorAll('dialog[open]')].reverse())
  return inOrder(stack.entries).filter(entry => entry.wants.escape).filter(reachTest(stack, nativeModal))
}

/** The highest entry that has no other inside it, and no other library's dialog over it. */
function highest(stack: Stack, candidates: Entry[]): Entry | undefined {
  // A message is drawn in the top dialog, which may itself be written in the message.
  const top = innermost(candidates).at(-1) ?? candidates.at(-1)
  if (!top || !isUnderStranger(stack, top)) return top
  // One that was opened before may still have been lifted over that dialog.
  return highest(stack, candidates.filter(entry => entry !== top))
}

/** The entry that is the focused field's own list. */
function listOf(field: EventTarget, candidates: Entry[]): Entry | undefined {
  const lists = matches(field, '[role=combobox][aria-expanded=true]') ? controlledBy(field) : []
  return candidates.find(entry => entry.elements.some(el => lists.includes(el)))
}

/** After the field's list, a message with the focus comes before all but what is open in it or opened from it. */
function whoseTurn(stack: Stack, candidates: Entry[], path: Path): Entry | undefined {
  const list = listOf(path[0], candidates)
  if (list) return list
  const focused = candidates.find(entry => entry.kind === 'message' && entry.elements.some(el => path.includes(el)))
  if (!focused || focused.hasOpened?.()) return highest(stack, candidates.filter(entry => entry !== focused))
  const isInside = (entry: Entry): boolean => focused.elements.some(el => holdersOf(entry, stack.entries).has(el))
  return highest(stack, candidates.filter(entry => entry !== focused && isInside(entry))) ?? focused
}

/** A closed combobox has nothing to close, though some cancel every Escape. Asked before the key, and again after. */
function idleTest(target: EventTarget & { value?: unknown }): () => boolean {
  const isClosed = matches(target, '[role=combobox][aria-expanded=false]')
  const { value } = target
  return () => isClosed && target.value === value
}

/** A filled search field, which browsers empty. Its own popup closes before that. */
function fieldToEmpty(entry: Entry, target: EventTarget & { value?: unknown }): Element | undefined {
  const isFilled = !!target.value && matches(target, 'input[type=search]:read-write:not([aria-expanded=true])')
  return isFilled && isElement(target) && !entry.ignore.includes(target) ? target : undefined
}

/**
 * Calls back once the focused control has had the key, unless it has used it, and before anything around the entry
 * has. A control uses the key by cancelling it, or by stopping it.
 */
function afterControl(entry: Entry, event: Event, then: () => void): void {
  const path = event.composedPath()
  const isIdle = idleTest(path[0])
  const own = path.findIndex(node => isElement(node) && entry.elements.includes(node))
  const aroundControl = path.findIndex(node => matches(node, 'dialog, [role=dialog], [aria-modal=true], html'))
  const last = own >= 0 ? own : Math.max(aroundControl - 1, 0)
  /** How far the key has come: -1 on its way down, then the index of the node whose listeners are running. */
  let reached = -1

  function decide(isStopped: boolean): void {
    if (stops.length === 0) return
    stopAll(stops)
    const isStoppedByControl = isStopped && reached >= 0 && (reached === 0 || reached < own)
    const isUsed = event.defaultPrevented || isStoppedByControl
    if (!isUsed || isIdle()) then()
  }

  const stops = path.slice(0, last + 1).map((node, index) => listen(node, 'keydown', (heard) => {
    if (heard !== event) return
    if (event.cancelBubble || index === last) decide(event.cancelBubble && index !== own)
    else reached = index + 1
  }))
  stops.push(listen(path[0], 'keydown', () => {
    reached = 0
  }, true))
  // Listeners that were there first can keep the key from ours.
  setTimeout(() => decide(true))
}

function take(stack: Stack, entry: Entry, event: Event, candidates: Entry[]): void {
  if (entry.kind !== 'zone' || !event.isTrusted) {
    swallow(event)
    return entry.ask('escape', event)
  }
  tellAndSee([entry], () => entry.ask('escape', event), (hasReacted) => {
    if (hasReacted) return swallow(event)
    const next = highest(stack, candidates.filter(other => other.kind !== 'zone'))
    if (next) take(stack, next, event, [])
  })
}

/** Gives an Escape to the innermost open thing, whoever made it, and to nothing else. */
export function hearEscape(stack: Stack, event: KeyboardEvent): void {
  const path = event.composedPath()
  const candidates = candidatesFor(stack, path)
  const entry = whoseTurn(stack, candidates, path)
  if (!entry) return
  // A key that is held must not close one thing after another.
  if (event.repeat) return entry.kind === 'zone' ? undefined : afterControl(entry, event, () => swallow(event))
  // The browser acts last, and only on a key that nobody has cancelled.
  const leaveToBrowser = (): void => afterControl(entry, event, () => event.stopPropagation())
  if (hasNativePopup(stack, entry, path)) return leaveToBrowser()
  const popup = entry.kind === 'message'
    ? undefined
    : popupOver(stack, entry, entry.strangers?.() ?? offspringOf(stack, entry))
  if (offerTo(stack, popup ?? fieldToEmpty(entry, path[0]))) return popup ? undefined : leaveToBrowser()
  const lightbox = entry.kind === 'message' ? undefined : lightboxOn(stack, entry, path)
  if (lightbox) return unlessAnswered(lightbox, event, () => take(stack, entry, event, candidates))

  const before = new Set(stack.layers)
  afterControl(entry, event, () => {
    // The control has answered the key by opening something, or by closing the entry itself.
    const isAnswered = !stack.entries.has(entry) || [...stack.layers].some(other => other.isModal && !before.has(other))
    if (isAnswered) swallow(event)
    else take(stack, entry, event, candidates)
  })
}
