import { willEnd } from './motion'

function animationsOf(el: Element): Animation[] {
  return el.getAnimations?.({ subtree: true }) ?? []
}

/**
 * Sets `data-leaving`, and calls `done` once the transitions and animations that this starts, on the element, in it or
 * on its backdrop, have ended. With none to see, `done` is called before this returns.
 *
 * Returns a cancel, which takes the attribute off again, also after the end, and never calls `done`.
 */
export function afterLeave(el: Element, done: () => void): () => void {
  const doc = el.ownerDocument
  // Reading them also settles the styles that a transition starts from.
  const earlier = new Set(animationsOf(el))
  el.setAttribute('data-leaving', '')
  const running = doc.hidden ? [] : animationsOf(el).filter(each => !earlier.has(each) && willEnd(each))
  const waiting = new AbortController()

  function finish(): void {
    if (waiting.signal.aborted) return
    waiting.abort()
    done()
  }

  if (running.length === 0) finish()
  else {
    // A hidden tab has no frames, so nothing in it would end.
    doc.addEventListener('visibilitychange', finish, { signal: waiting.signal })
    // Removing or hiding the element cancels its animations, which settles them too.
    void Promise.allSettled(running.map(each => each.finished)).then(finish)
  }

  return () => {
    waiting.abort()
    el.removeAttribute('data-leaving')
  }
}
