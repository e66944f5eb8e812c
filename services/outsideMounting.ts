import { getCurrentInstance } from 'vue'

/** Runs a task that renders. From a `setup()` it waits a microtask, since `render()` would run the app's `mounted` hooks too early. */
export function outsideMounting(task: () => void): void {
  if (getCurrentInstance()?.isMounted === false) queueMicrotask(task)
  else task()
}
