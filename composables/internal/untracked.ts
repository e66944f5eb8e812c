import { track } from './vueTree'

/** Runs a task without subscribing anyone to what it reads. Clean-ups run inside the render effect of the parent. */
export function untracked(task: () => void): void {
  track(task, () => {}).stop()
}
