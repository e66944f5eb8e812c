import { describe, expect, it } from 'vitest'
import { reactive, ref } from 'vue'
import { useInfiniteScroll, vInfiniteScroll } from 'vue-knack'
import { $, expectNear, rect, settle } from '../support'
import { gap, mountPage, scroll } from './page-fixture'
import { append, box, list, mountList, prepend, range, rows, slowLoader, toEnd, ways } from './infinite-scroll-fixture'

const toTop = (scroller = $('#list')) => scroll(-1e6, scroller)

async function expectStill(row, change, side = 'top') {
  const before = rect(row)[side]
  await change()
  expectNear(rect(row)[side], before)
}

describe.each(
  ways.flatMap(way => ['auto', 'none'].map(anchor => [way, anchor])),
)('%s upward, overflow-anchor: %s', (way, anchor) => {
  const chat = (style = '', content = rows) => box(`overflow-anchor: ${anchor}; ${style}`, content)

  async function mountChat(given = {}) {
    const slow = slowLoader()
    return Object.assign(await mountList(way, { template: chat(), direction: 'top', load: slow.load, ...given }), slow)
  }

  it.each(['', 'scroll-behavior: smooth', 'padding: 15px', 'transform: scale(0.5)'])(
    'opens at the newest row, and keeps the row being read in place (%s)', async (style) => {
      const { answer, expectPages } = await mountChat({ template: chat(style) })
      expectNear($('#list').scrollTop, 200)
      await expectPages()
      await toTop()
      await expectStill('#row0', () => answer(prepend(5)))
      await expectPages(1)
      // WebKit has no scroll anchoring.
      if (CSS.supports('overflow-anchor', anchor)) expect($('#list').style.overflowAnchor).toBe(anchor)
    })

  it('keeps the place when loading starts before the very top', async () => {
    const { answer, expectPages } = await mountChat({ distance: 100 })
    await scroll(60, $('#list'))
    await expectStill('#row2', () => answer(prepend(5)))
    await expectPages(1)
  })

  it('keeps the place that the user scrolled to during the load', async () => {
    const { answer } = await mountChat()
    await toTop()
    await scroll(130, $('#list'))
    await expectStill('#row3', () => answer(prepend(5)))
  })

  it('asks once when it is reset to a chat that has no messages', async () => {
    const { state, options, expectPages } = await mountChat({ load() {} })
    state.rows = []
    options.resetKey = 'empty'
    await expectPages(1)
  })

  it('shows no frame with the rows out of place', async () => {
    const { answer } = await mountChat()
    await toTop()
    const answered = answer(prepend(5))
    // A task queued from a frame runs after that frame is painted.
    await settle(1)
    expectNear(rect('#row0').top, 0)
    await answered
  })

  it('keeps the place when a message is appended while older ones load', async () => {
    const { state, answer } = await mountChat()
    await toTop()
    await expectStill('#row0', async () => {
      append(1)(state)
      await settle()
      await answer(() => [prepend(5), append(1)].forEach(change => change(state)))
    })
  })

  it('keeps the place when the newest rows are dropped as older ones come', async () => {
    const { answer, expectPages } = await mountChat()
    await toTop()
    await expectStill('#row0', () => answer(state => { state.rows = range(10, -3) }))
    await expectPages(1)
  })

  it('keeps the place in rows keyed by index', async () => {
    const { answer } = await mountChat({
      template: chat('', rows.replace('id in', '(id, i) in').replace(':key="id"', ':key="i"')),
    })
    await toTop()
    await expectStill('#row0', () => answer(prepend(5)))
  })

  it.each([
    ['a heading that stays first', gap(40) + rows],
    ['a sticky heading', `<div style="position: sticky; top: 0; height: 40px" />${rows}`],
    ['a wrapper around the rows', `<div>${rows}</div>`],
    ['a spinner row', `<div v-if="state.busy" style="height: 30px" />${rows}`],
  ])('keeps the place with %s', async (_, content) => {
    const { state, answer, expectPages } = await mountChat({ template: chat('', content) })
    await toTop()
    state.busy = true
    await settle()
    await expectStill('#row1', () => answer(() => void Object.assign(state, { busy: false, rows: range(15, -5) })))
    await expectPages(1)
  })

  it.each([
    ['at once', prepend(5)], ['after the loader has returned', state => void settle(2).then(() => prepend(5)(state))],
  ])(
    'keeps the place when rows come %s', async (_, load) => {
      const { expectPages } = await mountChat({ load })
      await toTop()
      await expectPages(1)
      expectNear(rect('#row0').top, 0)
    })

  it('fills an empty chat and ends at the newest row', async () => {
    const { expectPages } = await mountChat({ count: 0, load: prepend(4) })
    await expectPages(1, 2)
    expectNear(rect('#row-1').bottom, 300)
  })

  it('opens at the newest row when first shown', async () => {
    const { state, expectPages } = await mountChat({ template: `<div v-show="state.shown">${chat()}</div>` })
    state.shown = true
    await expectPages()
    expectNear(rect('#row9').bottom, 300)
  })

  it('opens another conversation at its newest row', async () => {
    const { state, options, answer, expectPages } = await mountChat({ resetKey: 'orders' })
    await scroll(50, $('#list'))
    state.rows = []
    options.resetKey = 'returns'
    await expectPages(1)
    await answer(prepend(20))
    await expectPages(1)
    expectNear(rect('#row-1').bottom, 300)
  })

  it('loads at the top of a column-reverse box', async () => {
    const { answer, expectPages } = await mountChat({ template: chat('display: flex; flex-direction: column-reverse') })
    await expectPages()
    expectNear(rect('#row0').bottom, 300)
    await toTop()
    await expectStill('#row9', () => answer(append(5)))
    await expectPages(1)
  })

  it('keeps the place when the window scrolls', async () => {
    document.documentElement.style.overflowAnchor = anchor
    const { answer, expectPages } = await mountChat({ template: gap(100) + list(), count: 30 })
    await expectPages()
    await toTop(window)
    await expectStill('#row0', () => answer(prepend(20)))
    await expectPages(1)
  })
})

describe.each(ways)('%s sideways', (way) => {
  it.each([
    ['right', 'ltr', append, '#row9'],
    ['left', 'ltr', prepend, '#row0'],
    ['left', 'rtl', append, '#row9'],
    ['right', 'rtl', prepend, '#row0'],
  ])('loads at the %s edge (%s), and the last item stays in place', async (direction, dir, add, item) => {
    const { load, answer } = slowLoader()
    const { loader, expectPages } = await mountList(way, {
      template: box(`display: flex; direction: ${dir}`),
      direction,
      load,
    })
    await expectPages()
    await scroll(0, $('#list'), direction === 'left' ? -1e6 : 1e6)
    await expectStill(item, () => answer(add(5)), 'left')
    await expectPages(1)
    expect(loader.mock.calls[0][0].direction).toBe(direction)
  })

  it('fills an empty strip', async () => {
    const { expectPages } = await mountList(way, { template: box('display: flex'), direction: 'right', count: 0 })
    await expectPages(1, 2, 3, 4)
  })

  it('follows a change of direction', async () => {
    const { options, loader } = await mountList(way, { load: () => {} })
    await scroll(100, $('#list'))
    options.direction = 'top'
    await settle()
    await toTop()
    expect(loader.mock.calls.map(([{ direction }]) => direction)).toEqual(['top'])
  })
})

it.each([
  ['useInfiniteScroll called twice', 'ref="el"'],
  ['v-infinite-scroll given twice', 'v-infinite-scroll.top="older" v-infinite-scroll="newer"'],
])('%s loads at both ends', async (_, binding) => {
  const state = reactive({ rows: range(10) })
  const older = () => prepend(5)(state)
  const newer = () => append(5)(state)
  await mountPage({
    directives: { infiniteScroll: vInfiniteScroll },
    template: box().replace('LIST', binding),
    setup() {
      const el = ref()
      useInfiniteScroll(el, older, { direction: 'top' })
      useInfiniteScroll(el, newer)
      return { el, state, older, newer }
    },
  })
  await scroll(100, $('#list'))
  const { length } = state.rows
  await toTop()
  expect(state.rows).toEqual(range(length + 5, -5))
  expectNear(rect('#row0').top, 0)
  await toEnd()
  expect(state.rows).toEqual(range(length + 10, -5))
  expectNear(rect(`#row${length - 1}`).bottom, 300)
})

describe.each(ways)('%s, out of sight for a while', (way) => {
  it('loads on a jump back to the end, after leaving the document has cost it its place', async () => {
    const { expectPages } = await mountList(way, { load() {} })
    await toEnd()
    await expectPages(1)
    const [el, parent] = [$('#list'), $('#list').parentElement]
    el.remove()
    await settle()
    parent.append(el)
    await settle()
    await toEnd()
    await expectPages(1, 2)
  })

  it('loads when it was hidden for just the frame in which it reached the end', async () => {
    const { expectPages } = await mountList(way)
    await settle()
    $('#list').scrollTop = 1e6
    $('#list').parentElement.hidden = true
    await new Promise(requestAnimationFrame)
    $('#list').parentElement.hidden = false
    await expectPages(1)
  })
})
