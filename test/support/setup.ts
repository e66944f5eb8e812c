import { beforeAll, beforeEach } from 'vitest'
import { guardConsole } from './console.ts'
import { awaitHistoryRation, countHistoryChanges } from './history.ts'
import { release } from './input.ts'
import { unmountAll } from './render.ts'

beforeAll(() => {
  countHistoryChanges()
  // A rule, so that the body's own style attribute stays free for tests to inspect.
  document.head.appendChild(document.createElement('style')).textContent = 'body { margin: 0; min-height: 0 }'
})

function resetPage() {
  document.body.replaceChildren()
  for (const element of [document.documentElement, document.body]) {
    element.removeAttribute('style')
    element.removeAttribute('dir')
  }
  getSelection()?.removeAllRanges()
  scrollTo(0, 0)
}

beforeEach(awaitHistoryRation, 15_000)

beforeEach(({ onTestFinished }) => {
  const checkConsole = guardConsole()
  window.focus()
  // These run last to first, and each runs even if the one before it threw.
  for (const step of [checkConsole, resetPage, unmountAll, () => release()]) onTestFinished(step)
})
