import { expect } from 'vitest'

const nextFrame = () => new Promise(resolve => requestAnimationFrame(resolve))

/** Waits for `count` animation frames. */
export async function frames(count = 2) {
  for (let i = 0; i < count; i++) await nextFrame()
}

/** Waits until observers, the tasks they queue and the renders those cause have run. */
export async function settle(rounds = 3) {
  for (let i = 0; i < rounds; i++) {
    await nextFrame()
    await new Promise(resolve => setTimeout(resolve))
  }
}

/** The element that a selector matches. Throws if there is none. */
export function $<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T {
  const element = root.querySelector<T>(selector)
  if (!element) throw new Error(`No element matches "${selector}"`)
  return element
}

export function rect(target: Element | string) {
  return (typeof target === 'string' ? $(target) : target).getBoundingClientRect()
}

export function expectNear(actual: number, expected: number, tolerance = 1) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance)
}
