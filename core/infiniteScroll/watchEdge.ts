import { guarded } from '../dom/guarded'
import type { Stop } from '../dom/listen'
import { OPPOSITE, scrollGap } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { windowOf } from '../dom/tree'
import { boxOf, hasBox } from '../dom/visibility'
import { listLength } from './content'
import { callsForLoad, nextDemand } from './demand'
import type { Demand, DemandEvent } from './demand'
import { findEdge } from './edge'
import type { Edge } from './edge'
import { createPlaceKeeper } from './keepPlace'
import { noteLoad } from './lastLoad'
import type { LastLoad } from './lastLoad'
import { observeList } from './observeList'
import type { InfiniteScrollStatus } from './pager'
import { positionOf, reachOf, scrollBetween, wasCarried } from './position'
import type { Position } from './position'
import { isArriving, isInSight, isTransparent } from './sight'

export interface EdgeSettings {
  side: Side
  distance: number
  delay: number
  immediate: boolean
  disabled: boolean
  scroller: (el: HTMLElement) => HTMLElement | undefined
}

export interface EdgeHost {
  settings: () => EdgeSettings
  status: () => InfiniteScrollStatus
  load: () => void
  onError: (error: unknown) => void
}

export interface EdgeWatcher {
  /** Looks at the list again, in the next frame. */
  refresh: () => void
  /** To be told of each new status, whoever asked for the load, before the element shows it. */
  hear: (status: InfiniteScrollStatus) => void
  /** Loads as soon as the list is shown and enabled, wherever it is scrolled. */
  restart: () => void
  /** Gives the load that is running, for the watcher of an element that takes this one's place. */
  stop: () => LastLoad | undefined
}

const EVENT_OF = { loading: 'start', idle: 'succeed', error: 'fail', done: 'finish' } as const
const DEMAND_AT = { loading: 'loading', error: 'failed', done: 'done' } as const

/** Not every way back into sight has an event, so a list that waits for it is looked at this often, in milliseconds. */
const LOOK_EVERY = 250

/** The hosts that watch each element, since a list may load at both ends. */
const hostsOf = new WeakMap<Element, Set<EdgeHost>>()

function firstDemand({ status, settings }: EdgeHost, inherited?: LastLoad): Demand {
  const now = status()
  if (now !== 'idle') return DEMAND_AT[now]
  // A list that gives way to a skeleton while it loads would else ask again, whatever came.
  if (inherited) return 'resting'
  return settings().immediate ? 'wanted' : 'asleep'
}

/** Turns what happens to a list into the events of its demand, and loads when that calls for it. */
export function watchEdge(el: HTMLElement, host: EdgeHost, inherited?: LastLoad): EdgeWatcher {
  const safely = (task: () => void): () => void => guarded(task, host.onError)
  const hosts = hostsOf.get(el) ?? new Set()
  const place = createPlaceKeeper()
  let demand = firstDemand(host, inherited)
  let settings = host.settings()
  let edge: Edge | undefined
  let position: Position | undefined
  let lastLoad = inherited
  let disabledBy: 'loader' | 'others' = 'others'
  let cancelFrame: Stop | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function send(event: DemandEvent): void {
    demand = nextDemand(demand, event)
  }

  function later(task: () => void, delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(safely(task), delay)
  }

  /** Measures the list, tells the user's scrolling from all other movement, and keeps the reader's place. */
  function measure(found: Edge): Position {
    const before = position
    const now = positionOf(found)
    const scroll = before && scrollBetween(before, now)
    const isAsking = scroll && reachOf(now, settings.distance) !== 'far' && reachOf(before, Infinity) !== 'passed'
    if (isAsking && !settings.disabled) send(scroll)
    if (before && wasCarried(before, now)) lastLoad?.setCarried(true)
    else if (scroll === 'withdraw' || now.progress === 0) lastLoad?.setCarried(false)
    place.keep(found, {
      hasApproached: scroll === 'approach',
      hasResized: now.range !== before?.range || now.view !== before.view,
      moved: before ? now.progress - before.progress : 0,
      wasShort: before?.range === 0,
      grown: before ? now.range - before.range : 0,
      expectsRows: demand === 'loading' || demand === 'resting',
      isEndless: [...hosts].some(other => other.settings().side === OPPOSITE[found.side] && other.status() !== 'done'),
    })
    position = place.isActive(found) ? positionOf(found) : now
    return position
  }

  function noticeChange(found: Edge): void {
    if (demand !== 'resting' || settings.disabled) return
    // A load that began before the element was there has changed all of it.
    const verdict = lastLoad?.review(found) ?? 'changed'
    if (verdict === 'changed') send('change')
    if (verdict === 'unsettled') later(refresh, LOOK_EVERY)
  }

  /** No wait holds up a list that is filling. */
  function timeToWait(found: Edge): number {
    if (!lastLoad || demand === 'restarting') return 0
    const isFilling = host.status() !== 'error' && lastLoad.hasFilled(found)
    return isFilling ? 0 : settings.delay - lastLoad.age()
  }

  function isPaused(found: Edge, { view }: Position): boolean {
    // A list may wait for its first page before it fades in.
    const needsFirstPage = demand === 'restarting' || (!lastLoad && listLength(found) <= view)
    return !isInSight(found) || isArriving(found) || (!needsFirstPage && isTransparent(found))
  }

  function decide(found: Edge, now: Position): void {
    if (settings.disabled) return
    const reach = reachOf(now, settings.distance)
    if (reach === 'far') send('leave')
    if (!callsForLoad(demand, reach)) return
    if (isPaused(found, now)) return later(refresh, LOOK_EVERY)
    const wait = timeToWait(found)
    if (wait > 0) later(check, wait)
    else host.load()
  }

  function check(): void {
    // It may show again before any observer has seen it hide.
    if (!hasBox(boxOf(el))) refresh()
    else if (edge) decide(edge, measure(edge))
  }

  function readSettings(): void {
    const before = settings
    settings = host.settings()
    // A flag that the loader itself raises and lowers is no request for more; anyone else's is.
    if (settings.disabled && !before.disabled) disabledBy = lastLoad?.isRecent ? 'loader' : 'others'
    const isEnabled = before.disabled && !settings.disabled && disabledBy === 'others'
    if (settings.immediate && (isEnabled || demand === 'asleep')) send('enable')
    if (lastLoad) lastLoad.isRecent = demand === 'loading'
  }

  function forgetPlace(hold?: 'unopened' | 'returning'): void {
    position = undefined
    place.forget(hold)
  }

  function look(): void {
    cancelFrame = undefined
    readSettings()
    const before = edge
    const box = boxOf(el)
    edge = hasBox(box) ? findEdge(box, settings.side, settings.scroller(el)) : undefined
    if (!edge) place.forget()
    else if (before && (edge.scroller !== before.scroller || edge.side !== before.side)) forgetPlace('unopened')
    const now = edge && measure(edge)
    if (edge) noticeChange(edge)
    const pushes = ['asleep', 'resting', 'failed'].includes(demand) || !!edge?.isStart
    observer.follow(edge, { everyRow: !!edge && place.isActive(edge), pushes })
    if (edge && now) decide(edge, now)
  }

  function refresh(): void {
    if (cancelFrame) return
    const win = windowOf(el)
    const request = win.requestAnimationFrame(safely(look))
    cancelFrame = () => win.cancelAnimationFrame(request)
  }

  /** Where it matters, measures before a scroll of the user's could be mixed with the change. */
  function onRows(): void {
    const isNear = position && reachOf(position, settings.distance) !== 'far'
    if (edge && (isNear || place.isActive(edge)) && hasBox(boxOf(el))) measure(edge)
    refresh()
  }

  function onPush(isNewGesture: boolean): void {
    if (!edge || !position) return
    if (scrollGap(edge.scroller, edge.side) >= 1) return place.giveWay(refresh)
    if (settings.disabled || reachOf(position, settings.distance) !== 'near') return
    const canLeave = reachOf({ ...position, gap: position.gap + position.range }, settings.distance) === 'far'
    if (isNewGesture && !canLeave) send('insist')
    if (demand === 'asleep' || demand === 'resting') send('approach')
    check()
  }

  const observer = observeList(el, {
    onScroll: safely(check),
    onPush: isNewGesture => safely(() => onPush(isNewGesture))(),
    onRows: safely(onRows),
    onLayout: refresh,
    onMoved() {
      forgetPlace('unopened')
      // The window that it has left may draw no more frames.
      cancelFrame?.()
      cancelFrame = undefined
      refresh()
    },
  })
  hostsOf.set(el, hosts.add(host))
  refresh()

  function noteStart(): void {
    lastLoad = noteLoad(edge)
    if (edge && hasBox(boxOf(el))) measure(edge)
  }

  return {
    refresh,
    hear(status) {
      send(EVENT_OF[status])
      if (status === 'loading') safely(noteStart)()
      refresh()
    },
    restart() {
      send('reset')
      forgetPlace('returning')
      refresh()
    },
    stop() {
      hosts.delete(host)
      cancelFrame?.()
      clearTimeout(timer)
      place.forget()
      observer.stop()
      return demand === 'loading' ? lastLoad : undefined
    },
  }
}
