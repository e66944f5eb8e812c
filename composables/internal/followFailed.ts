import { version } from 'vue'

/**
 * Call it with a task that has just thrown, while that is still tracked. From Vue 3.6 on, a computed that throws does
 * not subscribe its reader, who would never hear of its mending. A second read does, and throws nothing.
 */
export function followFailed(task: () => unknown): void {
  if (version.startsWith('3.5.')) return
  try {
    task()
  }
  catch {
    // It was no computed, and the first failure is the one to report.
  }
}
