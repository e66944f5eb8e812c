import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createApp, ref } from 'vue'
import Knack, { useZIndex } from 'vue-knack'
import { checkProperty, timeout } from '../property'

const LAYERS = 6
const steps = (...actions) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(LAYERS - 1)), { maxLength: 80, size: 'max' })
const bases = fc.array(fc.constantFrom(2000, 0, 2002, 3000), { minLength: 1, maxLength: 2 })

/** Plays the steps on layers spread over one app for each base, beside a plain list of the open ones. */
function play(bases, steps) {
  vi.stubGlobal('window', {})
  const apps = bases.map(zIndex => createApp({}).use(Knack, { zIndex }))
  const layers = Array.from({ length: LAYERS }, (_, index) => apps[index % apps.length].runWithContext(() => {
    const open = ref(false)
    return { open, base: bases[index % apps.length], isStopped: false, ...useZIndex(open) }
  }))
  let order = []
  let taken = -1

  for (const [action, index] of steps) {
    const layer = layers[index]
    const wasOpen = order.includes(layer)
    const last = layer.zIndex.value
    if (action === 'open' || action === 'close') layer.open.value = action === 'open'
    else if (action === 'raise') layer.bringToFront()
    else if (action === 'stop') {
      layer.stop()
      layer.isStopped = true
    }
    else {
      const value = layer.nextZIndex()
      expect(value).toBeGreaterThan(Math.max(taken, ...order.map(other => other.zIndex.value)))
      expect(value).toBeLessThanOrEqual(Math.max(...bases, taken + 1) + LAYERS)
      taken = value
    }

    if (action === 'close' || action === 'stop') {
      order = order.filter(other => other !== layer)
      expect(layer.zIndex.value, 'a closed layer keeps its value').toBe(last)
    }
    else if (action === 'raise' ? wasOpen : action === 'open' && !wasOpen && !layer.isStopped) {
      order = [...order.filter(other => other !== layer), layer]
      layer.above = taken
      expect(layer.zIndex.value, 'values are bounded').toBeLessThan(Math.max(...bases, taken + 1) + order.length)
    }

    const values = order.map(other => other.zIndex.value)
    expect(values, 'later layers are higher').toEqual([...new Set(values)].sort((a, b) => a - b))
    expect(order.every(({ zIndex, base, above }) => zIndex.value >= base && zIndex.value > above), 'none sinks too low')
      .toBe(true)
    expect(
      order.every(({ zIndex, above }) => above === taken || zIndex.value < taken),
      'a value handed out stays above',
    ).toBe(true)
    expect(layers.map(other => other.isTop.value)).toEqual(layers.map(other => other === order.at(-1)))
  }
}

it.each([
  ['opening, closing and raising', steps('open', 'open', 'close', 'raise')],
  ['those, stopping and nextZIndex()', steps('open', 'open', 'open', 'close', 'raise', 'raise', 'take', 'stop')],
])('layers keep their order and bounded values under %s', { timeout }, (_, steps) => {
  onTestFinished(() => void vi.unstubAllGlobals())
  return checkProperty(fc.property(bases, steps, play), { runs: 200 })
})
