import fc from 'fast-check'
import { it } from 'vitest'
import { createApp, h, KeepAlive, nextTick, reactive, ref } from 'vue'
import { useInfiniteScroll } from 'vue-knack'
import { checkProperty, sometimes, timeout } from '../property'
import { frames, settle } from '../support'
import { expectNoFault, openWindow } from './property-fixture'

const SCROLLS = 'height: 200px; overflow: auto'
const setups = fc.record({
  scroller: fc.constantFrom('list', 'panel', 'window', 'inner'),
  direction: sometimes('bottom', 'top'),
  distance: sometimes(0, 80),
  rows: fc.constantFrom(0, 2, 12),
  footer: sometimes(0, 120, 800),
  anchoring: sometimes('auto', 'none'),
  /** What the status does to the list's look. */
  whileLoading: sometimes('', 'padding-bottom: 30px', 'padding-bottom: 30px; transition: padding 30ms'),
})
const events = fc.array(fc.record({
  event: fc.constantFrom(
    'toEdge', 'toEdge', 'toEdge', 'away', 'away', 'manyRows', 'manyRows', 'oneRow', 'oneRow', 'noRows', 'noMore',
    'reject',
    'retry', 'reset', 'newKey', 'hide', 'deactivate', 'disable', 'resume', 'resume', 'resume',
    'slideAway', 'growLate', 'clip',
  ),
  then: fc.constantFrom('rest', 'rest', 'frame', 'tick', 'nothing'),
}), { maxLength: 24, size: 'max' })

/**
 * Mounts a list whose requests stay open. `model` is what its user knows, and its loader checks each call against that.
 */
function mountList({ scroller, direction, distance, rows, footer, anchoring, whileLoading }) {
  const { close, page, get } = openWindow(`<style>* { overflow-anchor: ${anchoring} }
    [data-status=loading] { ${whileLoading} } .row { height: 50px } .late .row { height: 60px }
    .slide { transition: translate 30ms } .away { translate: 100% }</style><div id="app"></div>`)
  const state = reactive({ rows, key: 0, hidden: false, active: true, disabled: false, away: false, clips: false })
  const model = {
    page: 1, open: undefined, ended: undefined, mayLoad: true, mustLoad: true, isRetrying: false, fault: undefined,
  }
  let api

  const load = ({ page, signal }) => new Promise((resolve, reject) => {
    model.fault ||= model.open && !model.open.signal.aborted && 'two loads at once'
      || page !== model.page && `page ${page} was asked for, not ${model.page}`
      || /done|unmounted/.test(model.ended) && `a load though ${model.ended}`
      || !model.mayLoad && 'a load that nothing called for'
      || !model.isRetrying && !get('list')?.checkVisibility() && 'a load while hidden'
      || !model.isRetrying && get('list').getBoundingClientRect().left > 0.5 && 'a load while away or sliding'
    Object.assign(model, { open: { resolve, reject, signal }, ended: undefined, mayLoad: false, mustLoad: false })
  })
  const List = {
    setup() {
      const el = ref()
      api = useInfiniteScroll(el, load, {
        direction,
        distance,
        delay: 0,
        disabled: () => state.disabled,
        resetKey: () => state.key,
        onError() {},
      })
      const row = (_, index) =>
        h('div', { key: direction === 'top' ? state.rows - index : index, class: 'row' })
      const box = (id, content, props = {}) =>
        h('div', { id, style: id === scroller ? SCROLLS : '', ...props }, content)
      return () => h(
        'div',
        { hidden: state.hidden, style: 'overflow-x: clip' },
        h('div', { class: ['slide', { away: state.away }], style: state.clips && 'overflow: hidden' }, box('panel', [
          box('list', box('inner', Array.from({ length: state.rows }, row)), { ref: el }),
          h('footer', { style: { height: `${direction === 'top' ? 0 : footer}px` } }),
        ])),
      )
    },
  }
  const app = createApp(() => h(KeepAlive, () => state.active ? h(List) : h('p')))
  app.mount(get('app'))
  return { close, app, api, state, model, page, scrollBox: get(scroller) ?? page.documentElement }
}

async function run(setup, steps) {
  const { close, app, api, state, model, page, scrollBox } = mountList(setup)
  const range = () => scrollBox.scrollHeight - scrollBox.clientHeight
  const footer = setup.direction === 'bottom' && /panel|window/.test(setup.scroller) ? setup.footer : 0
  const gap = () => setup.direction === 'top' ? scrollBox.scrollTop : range() - footer - scrollBox.scrollTop
  const isLive = () => !state.hidden && state.active && !state.disabled && !state.away
  let isAtRest = false
  const late = []

  function scrollTo(isEdge) {
    const from = gap()
    scrollBox.scrollTop = isEdge === (setup.direction === 'top') ? 0 : range()
    if (gap() === from) return
    model.mayLoad = true
    // After an error, only coming back from out of reach counts.
    if (isEdge && isAtRest && isLive() && !model.open && from > setup.distance + 2) model.mustLoad = 'on return'
    else if (!isEdge) model.mustLoad = false
  }

  function answer(count, result) {
    // An abandoned request answers too, which must change nothing.
    late.shift()?.resolve(false)
    if (!model.open) return
    state.rows += count
    model.open.resolve(result)
    Object.assign(model, { open: undefined, page: model.page + 1, ended: result === false ? 'done' : undefined })
    model.mayLoad ||= count > 0
    model.mustLoad = count > 0
  }

  function restart() {
    if (model.open && !model.open.signal.aborted) model.fault ||= 'a reset did not abort the load'
    if (model.open) late.push(model.open)
    Object.assign(model, { open: undefined, page: 1, ended: undefined, mayLoad: true, mustLoad: true })
  }

  const actions = {
    toEdge: () => scrollTo(true),
    away: () => scrollTo(false),
    manyRows: () => answer(10),
    oneRow: () => answer(1),
    noRows: () => answer(0),
    noMore: () => answer(1, false),
    reject() {
      if (!model.open) return
      model.open.reject(new Error('Offline'))
      Object.assign(model, { open: undefined, ended: 'error', mustLoad: false })
    },
    retry() {
      model.mayLoad ||= api.status.value === 'error'
      model.isRetrying = true
      api.retry()
      model.isRetrying = false
    },
    reset() {
      state.rows = 0
      api.reset()
      restart()
    },
    async newKey() {
      state.rows = 0
      state.key++
      await nextTick()
      restart()
    },
    hide: () => { state.hidden = true },
    deactivate: () => { state.active = false },
    slideAway: () => { state.away = true },
    clip: () => { state.clips = !state.clips },
    growLate() {
      page.body.classList.add('late')
      model.mayLoad = true
    },
    disable: () => { state.disabled = true },
    resume() {
      // Enabling asks for more, and a list that is shown again may be scrolled elsewhere.
      model.mayLoad ||= !isLive()
      Object.assign(state, { hidden: false, active: true, disabled: false, away: false })
    },
  }

  function findFault() {
    if (model.fault) return model.fault
    const status = model.open ? 'loading' : model.ended ?? 'idle'
    if (api.status.value !== status) return `the status is ${api.status.value}, not ${status}`
    const isDue = status === 'idle' ? model.mustLoad : status === 'error' && model.mustLoad === 'on return'
    // A reader who is in the footer has had their page, and asks for the next by scrolling.
    const isInFooter = gap() < -1 && scrollBox.scrollTop > 0
    if (isDue && isLive() && gap() <= setup.distance && !isInFooter) return 'it stalls at the edge'
  }

  async function rest() {
    await settle(1)
    await Promise.allSettled(page.getAnimations().map(({ finished }) => finished))
    await expectNoFault(findFault)
  }
  // Whatever came before, a list that is not done loads when its user leaves the edge and returns.
  const ending = ['resume', 'manyRows', 'away', 'toEdge'].map(event => ({ event, then: 'rest' }))
  try {
    for (const { event, then } of [...steps.events, ...steps.unmountsEarly ? [] : ending]) {
      const pending = actions[event]()
      if (event === 'newKey') await pending
      if (then !== 'nothing') await { rest, frame: () => frames(1), tick: nextTick }[then]()
      isAtRest = then === 'rest'
    }
    app.unmount()
    model.ended = 'unmounted'
    if (model.open && !model.open.signal.aborted) throw new Error('unmounting did not abort the load')
    model.open?.resolve()
    await settle(2)
    if (model.fault) throw new Error(model.fault)
  }
  finally {
    if (model.ended !== 'unmounted') app.unmount()
    page.body.className = ''
    close()
  }
}

it('in any order of events, pages load one at a time, in order, with no loop and no stall', { timeout }, () =>
  checkProperty(
    fc.asyncProperty(setups, fc.record({ events, unmountsEarly: sometimes(false, true) }), run),
    { runs: 160, lanes: 16 },
  ))
