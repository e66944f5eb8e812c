// When a list needs its next page, with no DOM in it. docs/infinite-scroll.md gives the same table in words.

export type Demand =
  /** `immediate` is off, and nobody has scrolled yet. */
  | 'asleep'
  /** The user has asked for more. */
  | 'wanted'
  /** The list has changed since the last load, and may have room for another. */
  | 'due'
  | 'loading'
  /** The last load has changed nothing so far. */
  | 'resting'
  | 'failed'
  /** The last load failed, and the user has left the end since. */
  | 'retreated'
  | 'restarting'
  | 'done'

export type DemandEvent =
  /** With the end in reach, the user scrolls towards it or away from it. The browser's scrolls and ours are neither. */
  | 'approach' | 'withdraw'
  /** The user pushes anew at the end of a list that is too short to leave. */
  | 'insist'
  /** The end is out of reach. */
  | 'leave'
  /** Rows have come, gone or changed in size. */
  | 'change'
  /** Someone other than the loader has enabled the list. */
  | 'enable'
  | 'start' | 'succeed' | 'fail' | 'finish' | 'reset'

type Transitions = Partial<Record<DemandEvent, Demand>>

const FROM_ANY: Transitions = { start: 'loading', reset: 'restarting' }

const FROM: Record<Demand, Transitions> = {
  asleep: { approach: 'wanted', withdraw: 'wanted', enable: 'wanted' },
  wanted: { leave: 'due' },
  due: { approach: 'wanted', enable: 'wanted' },
  loading: { succeed: 'resting', fail: 'failed', finish: 'done' },
  resting: { approach: 'wanted', change: 'due', enable: 'wanted' },
  failed: { leave: 'retreated', insist: 'wanted' },
  retreated: { approach: 'wanted' },
  restarting: {},
  done: {},
}

export function nextDemand(demand: Demand, event: DemandEvent): Demand {
  return FROM[demand][event] ?? FROM_ANY[event] ?? demand
}

/** Where the list's end is: too `far` to load, `near` or in view, or `passed` on the way to a footer. */
export type Reach = 'far' | 'near' | 'passed'

export function callsForLoad(demand: Demand, reach: Reach): boolean {
  return demand === 'restarting' || (demand === 'wanted' && reach !== 'far') || (demand === 'due' && reach === 'near')
}
