// Which combinations there are, and which of them a run takes.

import fc from 'fast-check'
import { THINGS } from './stack-combinations-things'
import type { Gesture, Place, Thing } from './stack-combinations-things'

export interface Case {
  lower: Thing
  lowerPlace: Place
  upper: Thing
  upperPlace: Place
  /** Whether the upper is written in the lower's content, or beside it in the page. */
  relation: 'inside' | 'above'
  /** What opens the upper. */
  gesture: Gesture
  /** When the upper is mounted: before the lower opens, or with its content; else as late as it can be. */
  mounted: 'before' | 'after'
  ending: 'Escape' | 'Back' | 'a new route'
}

const { VITE_SEED = 1, VITE_RUNS = 1 } = import.meta.env
const SAMPLE = 16

/** Whether an app can be written so, and a person can get to the upper's opener. */
function canBeDone({ lower, upper, relation }: Case) {
  if (relation === 'inside') return lower.part === undefined
  // A second preview takes the place of the first, and two masks are one.
  if (lower === upper && lower.isModal && lower.part !== undefined) return false
  return !upper.ownOpener || !(lower.isModal || lower.fillsWindow)
}

/** The browser makes all outside a native modal inert. Only a teleported layer, or a service, can be moved into it. */
function isForbidden({ lower, upper, upperPlace, relation }: Case) {
  // What the app draws by itself, the library cannot raise over a modal in the top layer.
  const isInTopLayer = lower.isOurs && lower.isModal && lower.name !== 'a modal layer'
  const isDrawnByApp = upper.name === 'a click-outside menu' || upper.name === 'a native popover'
  if (isInTopLayer && isDrawnByApp && relation === 'above' && upperPlace === 'in place') return true
  const isOutside = relation === 'above' || upperPlace !== 'in place'
  if (lower.name === 'a <dialog> of useLayer' && upper.name === 'a native popover') return isOutside
  if (lower.name !== 'a native dialog' || upper.name === 'a <dialog> of useLayer') return false
  return isOutside && (upperPlace === 'in place' || upper.name === 'a click-outside menu')
}

function cross(choices: Record<string, unknown[]>) {
  return Object.entries(choices).reduce(
    (rows, [name, values]) => rows.flatMap(row => values.map(value => ({ ...row, [name]: value }))),
    [{}],
  )
}

function variantsOf(pair: Case) {
  const { lower, upper } = pair
  const variants = cross({
    lowerPlace: lower.places,
    upperPlace: upper.places,
    gesture: upper.gestures ?? ['click', 'press', 'key'],
    mounted: upper.places.includes('in the body') ? ['before'] : ['before', 'after'],
  })
  return variants.map(variant => ({ ...pair, ...variant })).filter(each => !isForbidden(each))
}

function shuffle<T>(items: T[], salt: number): T[] {
  const all = fc.shuffledSubarray(items, { minLength: items.length })
  return fc.sample(all, { seed: Number(VITE_SEED) * 10_000 + salt, numRuns: 1 })[0]
}

/**
 * The cases of this run: a sample, which `VITE_SEED` picks and `VITE_RUNS` multiplies. No pair comes twice before each
 * has come once. `VITE_RUNS=pairs` stops there, and `VITE_RUNS=all` takes the whole cross.
 */
export function chooseCases(): Case[] {
  const pairs = (cross({ lower: THINGS, upper: THINGS, relation: ['inside', 'above'] }) as Case[])
    .filter(pair => (pair.lower.isOurs || pair.upper.isOurs) && canBeDone(pair))
  const queues = shuffle(pairs, 0).map((pair, index) => shuffle(variantsOf(pair), index + 1))
  const turns = Array.from({ length: Math.max(...queues.map(queue => queue.length)) },
    (_, turn) => queues.flatMap(queue => queue[turn] ?? []))
  const count = { all: Infinity, pairs: turns[0].length }[VITE_RUNS] ?? Math.ceil(SAMPLE * Number(VITE_RUNS))
  if (!(count > 0)) throw new Error(`VITE_RUNS is "${VITE_RUNS}". Give a number above 0, "pairs" or "all".`)
  const endings = ['Escape', 'Back', 'Escape', 'a new route', 'Escape'] as const
  return turns.flat().slice(0, count).map((each, index) => ({ ...each, ending: endings[index % endings.length] }))
}

export function titleOf({ lower, lowerPlace, upper, upperPlace, relation, gesture, mounted, ending }: Case) {
  return `${upper.name} (${upperPlace}, mounted ${mounted}) opened by ${gesture} ${relation} `
    + `${lower.name} (${lowerPlace}), ended by ${ending}`
}
