import { amount } from '../options/amount'

/** The lowest value, or a function that draws each value from another library's counter. */
export type ZIndexBase = number | (() => number)

export interface StackLayer {
  /** The least value it may have: renumbering never takes it under the base or a value handed out before it. */
  least: number
  value: number
  onChange: (value: number, isTop: boolean) => void
}

/** Plain data, since every bundled copy of the library works on the same one. Keep its shape. */
export interface Stack {
  layers: StackLayer[]
  /** The highest value handed to code that never gives it back. */
  taken: number
  base?: ZIndexBase
}

export const DEFAULT_BASE = 2000

type Holder = { [KEY]?: Stack }
const KEY = /* @__PURE__ */ Symbol.for('vue-knack.stack')

/** The stack that belongs to a window, or to a request on a server. */
export function stackOf(holder: object): Stack {
  const own: Holder = holder
  own[KEY] ??= { layers: [], taken: -1 }
  return own[KEY]
}

function draw(stack: Stack, base: ZIndexBase = stack.base ?? DEFAULT_BASE): number {
  return Math.max(amount(typeof base === 'function' ? base() : base, DEFAULT_BASE), stack.taken + 1)
}

function announce({ layers }: Stack): void {
  for (const layer of layers) layer.onChange(layer.value, layer === layers.at(-1))
}

export function removeLayer(stack: Stack, layer: StackLayer): void {
  stack.layers = stack.layers.filter(other => other !== layer)
  layer.onChange(layer.value, false)
  announce(stack)
}

/** Puts a layer on top, and closes the gaps below it so that values stay bounded. */
export function raiseLayer(stack: Stack, layer: StackLayer, base?: ZIndexBase): void {
  layer.least = draw(stack, base)
  stack.layers = [...stack.layers.filter(other => other !== layer), layer]
  let below = -1
  for (const other of stack.layers) {
    other.value = Math.max(other.least, below + 1)
    below = other.value
  }
  announce(stack)
}

/** The layers that have come back in this task, with the values that they had. */
const returning = new Map<StackLayer, number>()

/** Raises a layer of a page that returns. The page's layers keep their order, in whatever order they come back. */
export function restoreLayer(stack: Stack, layer: StackLayer, base?: ZIndexBase): void {
  if (returning.size === 0) queueMicrotask(() => returning.clear())
  const own = layer.value
  const above = stack.layers.filter(other => (returning.get(other) ?? -1) > own)
  returning.set(layer, own)
  for (const each of [layer, ...above]) raiseLayer(stack, each, base)
}

/** A value above all so far, which later layers stay above. */
export function takeValue(stack: Stack, base?: ZIndexBase): number {
  stack.taken = Math.max(draw(stack, base), (stack.layers.at(-1)?.value ?? -1) + 1)
  return stack.taken
}
