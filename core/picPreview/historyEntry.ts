// An entry in the history, at the page's own address, for Back to take in place of the page.

import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'

const MARK = 'knackPreview'
/** The longest that a browser takes over a step back, in milliseconds. Some drop the step if the page pushes. */
const STEP_TIME = 500

/** A router that can be told to overlook the history, as vue-router can. */
interface Router {
  listening?: boolean
}

type Win = Window & { navigation?: EventTarget & { currentEntry: { key: string } | null } }

interface Trail {
  router?: Router
  /** Is told of Back, while a preview is open. */
  onBack?: Stop
  /** `returning` is a step back of our own that the browser has yet to take. */
  state: 'onPage' | 'onEntry' | 'returning'
  /** The address that the entry was made at, and which history entry that was. */
  href?: string
  page?: string
  /** Where the page has gone while our step back was under way. The step undoes that. */
  overtaker?: { href: string, state: unknown, time: number }
  stops: Stop[]
}

const trails = new WeakMap<Window, Trail>()

const isMarked = (win: Window): boolean => !!win.history.state?.[MARK]

/** Tells history entries apart: exactly where there is a Navigation API, and elsewhere by their address. */
function placeOf(win: Win): string {
  return win.navigation?.currentEntry?.key ?? win.location.href
}

/** Whether the traversal that has just been made leads from the entry back to its page. */
function isBackAtPage(win: Window, { state, page, href }: Trail): boolean {
  return state !== 'onPage' && !isMarked(win) && (page ? placeOf(win) === page : win.location.href === href)
}

/** Hides the step back from a router, which would take it for a navigation, run its guards and scroll to the top. */
function listenToHistory(win: Win, trail: Trail): Stop[] {
  const isOurStep = (): boolean => isBackAtPage(win, trail) && win.location.href === trail.href
  let muted: Router | undefined

  // Chromium calls a window's listeners in the order of their adding, so a router hears before we can stop it.
  function mute(event: Event & { navigationType?: string }): void {
    if (event.navigationType !== 'traverse' || !trail.router?.listening || !isOurStep()) return
    muted = trail.router
    muted.listening = false
  }

  function notePush(event: Event & { navigationType?: string }): void {
    if (event.navigationType !== 'push' || trail.state !== 'returning') return
    trail.overtaker = { href: win.location.href, state: win.history.state, time: event.timeStamp }
  }

  function onPopState(event: Event): void {
    if (muted) muted.listening = true
    muted = undefined
    const { overtaker } = trail
    const isUndone = isOurStep() && overtaker && event.timeStamp - overtaker.time < STEP_TIME
    trail.overtaker = undefined
    if (isOurStep()) event.stopImmediatePropagation()
    hearTraversal(win, trail)
    if (isUndone) win.history.pushState(overtaker.state, '', overtaker.href)
  }

  const { navigation } = win
  const early = navigation ? [mute, notePush].map(hear => listen(navigation, 'currententrychange', hear)) : []
  return [...early, listen(win, 'popstate', onPopState, true)]
}

function enter(win: Window, trail: Trail): void {
  // An entry that is left over, as after a reload or Forward, serves again.
  if (!isMarked(win)) {
    trail.page = placeOf(win)
    // A router keeps its own bearings in the state.
    win.history.pushState({ ...win.history.state, [MARK]: true }, '')
  }
  trail.href = win.location.href
  trail.state = 'onEntry'
  if (trail.stops.length === 0) trail.stops = listenToHistory(win, trail)
}

function hearTraversal(win: Window, trail: Trail): void {
  const { state, onBack } = trail
  const isBack = isBackAtPage(win, trail)
  trail.state = isMarked(win) ? 'onEntry' : 'onPage'
  if (!isBack) return onBack?.()
  if (state === 'returning' && onBack) enter(win, trail)
  else if (onBack) onBack()
  // The entry was buried by a navigation, or reached by Forward. Back from it must not seem to do nothing.
  else if (state === 'onEntry') return win.history.back()
  if (trail.state !== 'onPage') return
  stopAll(trail.stops)
  trails.delete(win)
}

/** Adds the entry, and calls `onBack` when the user leaves it. Returns the way to take it out again. */
export function addHistoryEntry(win: Window, onBack: Stop, router?: Router): Stop {
  const trail = trails.get(win) ?? { state: 'onPage', stops: [] }
  trails.set(win, trail)
  Object.assign(trail, { onBack, router })
  if (trail.state !== 'returning') enter(win, trail)

  function stepBack(): void {
    if (trail.onBack || trail.state !== 'onEntry' || !isMarked(win)) return
    if (win.location.href === trail.href) {
      trail.state = 'returning'
      return win.history.back()
    }
    // The page has rewritten its address, which a step back would undo. The entry is the page's own now.
    win.history.replaceState({ ...win.history.state, [MARK]: undefined }, '')
    trail.state = 'onPage'
  }

  return () => {
    trail.onBack = undefined
    // Not at once: the step would undo a navigation that follows the closing, and the next preview can use the entry.
    setTimeout(stepBack)
  }
}
