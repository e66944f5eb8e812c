import { onBeforeUnmount, onUnmounted } from 'vue'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { willEnd } from '../../core/dom/motion'
import { ancestorsOf, windowOf } from '../../core/dom/tree'
import { isDisplayed } from '../../core/dom/visibility'
import { callHandler, currentOwner } from './owner'
import { currentComponent, isLeavingByTransition } from './vueTree'

export interface Leave {
  /** Calls `done` once the element has left, which with no transition is in this tick. Ends the wait before it. */
  wait: (el: Element, done: Stop) => void
  /** Calls the waiting `done` now. */
  finish: Stop
  /** As `finish`, unless the component is being unmounted, which may be by a transition. */
  stop: Stop
}

/** Whether a `<Transition>` is taking away the element, or an ancestor. */
export const isBeingTakenAway = (el: Element): boolean => [el, ...ancestorsOf(el)].some(isLeavingByTransition)

/** Makes the test of whether an element is still on its way out: by a `<Transition>`, or by CSS that has just begun. */
function leavingTest(el: Element): () => boolean {
  const begun = (el.getAnimations?.() ?? []).filter(each => !each.currentTime)
  return () => el.isConnected && (begun.some(willEnd) || isBeingTakenAway(el)) && isDisplayed(el)
}

/** Lets what is done to an element last through its leave transition, even one that outlives its component. */
export function useLeave(): Leave {
  const owner = currentOwner()
  const stops: Stop[] = []
  let isUnmounting = false
  let resume: (() => void) | undefined

  function finish(): void {
    resume = undefined
    stopAll(stops)
  }

  function follow(el: Element): void {
    const win = windowOf(el)
    let isLeaving: (() => boolean) | undefined
    let frame = 0

    function look(): void {
      let isOver = true
      try {
        isLeaving ??= leavingTest(el)
        isOver = !isLeaving()
      }
      finally {
        if (isOver) finish()
        else frame = win.requestAnimationFrame(() => callHandler(owner, look))
      }
    }

    stops.push(() => frame && win.cancelAnimationFrame(frame))
    look()
  }

  function resumeOnce(): void {
    const task = resume
    resume = undefined
    callHandler(owner, task)
  }

  function wait(el: Element, done: Stop): void {
    finish()
    stops.push(done)
    if (!el.isConnected) return finish()
    resume = () => follow(el)
    // The transition of a `v-show`, or of a component whose scope has just ended, begins later in this render.
    queueMicrotask(resumeOnce)
  }

  if (currentComponent()) {
    onBeforeUnmount(() => {
      isUnmounting = true
    })
    onUnmounted(resumeOnce)
  }

  return { wait, finish, stop: () => isUnmounting || finish() }
}
