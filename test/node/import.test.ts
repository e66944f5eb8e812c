import { expect, onTestFinished, test, vi } from 'vitest'
// Ours alone is under test: VueUse asks whether there is a window as it loads.
import '@vueuse/core'
import 'vue'

test('importing looks for no browser and adds no global', async () => {
  const touched = vi.fn()
  for (const name of ['window', 'document', 'ResizeObserver', 'IntersectionObserver', 'MutationObserver']) {
    Object.defineProperty(globalThis, name, { configurable: true, get: () => void touched(name) })
    onTestFinished(() => void delete globalThis[name])
  }
  const globals = Reflect.ownKeys(globalThis)
  const library = await import('vue-knack')
  expect(library.default).toBe(library.Knack)
  expect(touched.mock.calls).toEqual([])
  expect(Reflect.ownKeys(globalThis)).toEqual(globals)
})
