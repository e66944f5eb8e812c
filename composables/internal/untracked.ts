import { ReactiveEffect } from 'vue'

/** Runs a task without subscribing anyone to what it reads. Clean-ups run inside the render effect of the parent. */
export function untracked(task: () => void): void {
  const effect = new ReactiveEffect(task)
  effect.run()
  effect.stop()
}
