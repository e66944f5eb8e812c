import { effectScope, shallowRef, watch } from 'vue'

type Task = () => void

/** Vue gives up on a watcher that runs 100 times in one flush, and this one serves the whole page. */
const MOST_ROUNDS = 50

function createQueue(): (task: Task) => void {
  /** Asked for, and waiting for the renders that the same change has caused. */
  const due = new Set<Task>()
  /** Those renders are under way. */
  const ready = new Set<Task>()
  const dueSignal = shallowRef(0)
  const readySignal = shallowRef(0)
  let signals = 0
  let rounds = 0

  function admit(): void {
    rounds++
    if (rounds <= MOST_ROUNDS) for (const task of due) ready.add(task)
    else console.error(new Error('[vue-knack] An option keeps changing. Does its getter or a handler write to it?'))
    if (rounds === 1) queueMicrotask(startCounting)
    due.clear()
    readySignal.value = ++signals
  }

  function startCounting(): void {
    rounds = 0
  }

  function run(): void {
    for (const task of ready) {
      ready.delete(task)
      due.delete(task)
      task()
    }
  }

  effectScope(true).run(() => {
    watch(dueSignal, admit)
    watch(readySignal, run, { flush: 'post' })
  })

  return (task) => {
    const isFirst = due.size === 0
    due.add(task)
    if (isFirst) dueSignal.value = ++signals
  }
}

/**
 * Runs a task once, after the next render, however often it is asked for. The task must not throw.
 * Its watchers belong to no component: `Suspense` would hold those back while the next page loads.
 */
export const afterRender: (task: Task) => void = /* @__PURE__ */ createQueue()
