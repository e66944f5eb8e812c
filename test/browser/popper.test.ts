import { describe, expect, test, vi } from 'vitest'
import { nextTick, reactive, ref, toRefs } from 'vue'
import { usePopper } from 'vue-knack'
import { $, captureConsole, click, expectNear, rect, render, settle } from '../support'
import { focused, isReachable } from './layer-fixture'

const at = (left, top) => `position: absolute; left: ${left}px; top: ${top}px; width: 100px; height: 30px`
const anchorAt = (left, top) => `<div id="a" ref="a" style="${at(left, top)}" />`
const POPUP = '<div id="p" ref="p" style="width: 160px; height: 80px" />'

async function mountPopper(template, given = {}, data = {}) {
  const options = reactive(given)
  const state = reactive({ on: true, point: undefined, ...data })
  let popper
  render({
    template: `<main>${template}</main>`,
    setup() {
      const [a, p, arrow] = [ref(), ref(), ref()]
      popper = usePopper(() => state.point ?? a.value, p, () => ({ ...options, arrow }))
      return { a, p, arrow, ...toRefs(state) }
    },
  })
  await settle()
  return { options, state, popper }
}

function expectAt(left, top, box = rect('#p')) {
  expectNear(box.left, left)
  expectNear(box.top, top)
}

const expectBelow = () => expectAt(rect('#a').left, rect('#a').bottom)
const isSeen = () => $('#p').checkVisibility({ visibilityProperty: true })

/** The popup's rectangle in the next frame, after the observers that were there before have had their turn. */
const firstPaint = () => new Promise((resolve) => {
  const observer = new ResizeObserver(() => {
    observer.disconnect()
    resolve(rect('#p'))
  })
  observer.observe(document.documentElement)
})

describe('placing', () => {
  test('each of the twelve placements, with an offset', async () => {
    const { options, popper } = await mountPopper(anchorAt(400, 300) + POPUP, { offset: 10 })
    expectAt(400, 340)
    const xs = { '-start': 400, '': 370, '-end': 340 }
    const ys = { '-start': 300, '': 275, '-end': 250 }
    for (const end in xs) {
      for (const [side, [x, y]] of Object.entries({
        top: [xs[end], 210],
        bottom: [xs[end], 340],
        left: [230, ys[end]],
        right: [510, ys[end]],
      })) {
        options.placement = side + end
        await settle(1)
        expectAt(x, y)
        expect([$('#p').dataset.placement, popper.placement.value]).toEqual([side + end, side + end])
      }
    }
  })

  test('in a corner it flips and shifts, unless told not to, and the arrow still points at the anchor', async () => {
    const { options } = await mountPopper(`${anchorAt(880, 650)}
      <div id="p" ref="p" style="width: 160px; height: 80px">
      <i id="tip" ref="arrow" style="width: 10px; height: 10px" /></div>`, { padding: 8 })
    expectAt(832, 570)
    expectAt(925, 645, rect('#tip'))
    Object.assign(options, { flip: false, shift: false })
    await settle(1)
    expectAt(880, 680)
  })

  test('text is not squeezed at the edge, and long text wraps within the padding', async () => {
    const { state } = await mountPopper(`${anchorAt(900, 100)}<div id="p" ref="p"
      style="line-height: 20px">{{ text }}</div>`,
      { padding: 8 }, { text: 'a few words that are wider than the anchor' })
    expect(rect('#p').height).toBe(20)
    state.text = state.text.repeat(10)
    await settle()
    expectNear(rect('#p').left, 8)
    expectNear(rect('#p').right, 992)
  })

  test('it follows the anchor\'s width, its moves, and its own content', async () => {
    await mountPopper(`${anchorAt(400, 300)}<div id="p" ref="p" style="padding: 5px; height: 40px" />`, {
      matchWidth: true,
      placement: 'top',
    })
    $('#a').style.width = '250px'
    $('#p').style.height = '90px'
    await settle()
    expectAt(400, 200)
    expect(rect('#p').width).toBe(250)
    $('#a').style.top = '400px'
    await expect.poll(() => rect('#p').top).toBe(300)
  })

  test('a click is an anchor, and near the edge the popup turns away from it', async () => {
    await mountPopper(`<div style="height: 690px" @click="point = $event" />
      <div v-if="point" id="p" ref="p" style="width: 160px; height: 80px" />`)
    await click({ x: 200, y: 100 })
    expectAt(200, 100)
    await click({ x: 950, y: 680 })
    expectAt(790, 600)
  })

  test.each(['v-if', 'v-show'])('shown by %s, it is in place when first painted, and on top', async (directive) => {
    const { state } = await mountPopper(`${anchorAt(400, 300)}<div style="position: fixed; inset: 0; z-index: 50" />
      <div ${directive}="on" id="p" ref="p" style="height: 80px; transition: all 1s" />`,
      { matchWidth: true }, { on: false })
    state.on = true
    await nextTick()
    expectAt(400, 330, await firstPaint())
    await settle()
    expect(isReachable('#p')).toBe(true)
  })

  test('it stays in place while it fades out', async () => {
    const { state } = await mountPopper(
      `${anchorAt(400, 300)}<Transition :duration="5000"><p v-if="on" id="p" ref="p">Text</p></Transition>`,
    )
    state.on = false
    await settle()
    expectBelow()
  })

  test('bad options are named, and the defaults serve', async () => {
    const said = captureConsole()
    await mountPopper(anchorAt(400, 300) + POPUP, { placement: 'under', offset: Number.NaN, padding: -1 })
    expect(said).toEqual(['placement', 'offset', 'padding'].map(name => expect.stringContaining(`popper: "${name}"`)))
    expectBelow()
  })
})

describe('in a scrolling box', () => {
  const boxed = (style, popup = POPUP) => `<div id="box"
    style="position: relative; margin: 100px; height: 100px; overflow: auto; color: red; ${style}">
    <div style="height: 600px" />${anchorAt(20, 60)}${popup}</div>`

  test('it is not clipped, follows, hides while the anchor is scrolled out, and comes back', async () => {
    const { popper } = await mountPopper(boxed(''))
    expect([isReachable('#p'), $('#p').hasAttribute('popover')]).toEqual([true, false])
    for (const [top, isIn] of [[40, true], [300, false], [10, true]]) {
      $('#box').scrollTop = top
      await settle()
      expect([isSeen(), popper.isAnchorHidden.value]).toEqual([isIn, !isIn])
      expectBelow()
    }
  })

  test.each([
    'transform: scale(0.9)', 'contain: paint', 'clip-path: inset(0)',
  ])('under %s it is whole, looks the same, and is left as it was', async (style) => {
    const { popper } = await mountPopper(
      boxed(style, '<div id="p" ref="p" style="width: 160px; height: 80px; padding-left: 9px; transition: all 1s" />'),
    )
    expectBelow()
    expect(isReachable('#p')).toBe(true)
    const { color, backgroundColor, padding, borderTopWidth, overflow } = getComputedStyle($('#p'))
    expect([color, backgroundColor, padding, borderTopWidth, overflow])
      .toEqual(['rgb(255, 0, 0)', 'rgba(0, 0, 0, 0)', '0px 0px 0px 9px', '0px', 'visible'])
    popper.stop()
    expect($('#p').getAttributeNames()).toEqual(['id', 'style'])
    expect([...$('#p').style].filter(name => !name.startsWith('transition')).sort())
      .toEqual(['height', 'padding-left', 'width'])
  })

  test('a field that is focused as the popup is raised keeps the focus', async () => {
    const { state } = await mountPopper(
      boxed('translate: 5px', '<div v-if="on" id="p" ref="p"><input id="field" /></div>'),
      {},
      { on: false },
    )
    state.on = true
    await nextTick()
    $('#field').focus()
    await settle()
    expect([$('#p').matches(':popover-open'), focused(), $('#box').scrollTop]).toEqual([true, 'field', 0])
  })

  test('closed or hidden, it measures nothing as the box scrolls', async () => {
    const { options, state } = await mountPopper(boxed('', '<p v-show="on" id="p" ref="p">Text</p>'), { open: true })
    const measured = vi.spyOn($('#a'), 'getBoundingClientRect')
    for (const [open, on] of [[false, true], [true, false], [true, true]]) {
      options.open = open
      state.on = on
      await settle()
      measured.mockClear()
      $('#box').scrollTop += 5
      await settle()
      expect(measured.mock.calls.length > 0).toBe(open && on)
    }
  })
})

test.each([
  '<b v-if="on" id="a" ref="a">Anchor</b>',
  '<b v-show="on" id="a" ref="a">Anchor</b>',
  '<p v-show="on"><button id="a" ref="a" /></p>',
])(
  'it goes and returns with its anchor: %s', async (anchor) => {
    const { state } = await mountPopper(`${anchor}<Teleport to="body">${POPUP}</Teleport>`)
    state.on = false
    await expect.poll(isSeen).toBe(false)
    state.on = true
    await expect.poll(isSeen).toBe(true)
    expectBelow()
  })

test('teleported from a native modal dialog and shown by v-show, it can be reached', async () => {
  const { state } = await mountPopper(`<dialog style="transform: scale(1)"><button id="a" ref="a">Open</button>
    <Teleport to="body"><p v-show="on" id="p" ref="p" style="height: 200px">Text</p></Teleport></dialog>`,
    {}, { on: false })
  $('dialog').showModal()
  state.on = true
  await settle()
  expectBelow()
  expect(isReachable('#p')).toBe(true)
})

test('at a point, it goes and returns with its kept-alive page', async () => {
  const on = ref(true)
  const Page = {
    template: `<div><Teleport to="body">${POPUP}</Teleport></div>`,
    setup() {
      const p = ref()
      usePopper({ x: 50, y: 60 }, p)
      return { p }
    },
  }
  render({ components: { Page }, template: '<KeepAlive><Page v-if="on" /></KeepAlive>', setup: () => ({ on }) })
  for (const isOn of [true, false, true]) {
    on.value = isOn
    await settle()
    expect(isSeen()).toBe(isOn)
  }
  expectAt(50, 60)
})

test('in a right-to-left page, the start is on the right', async () => {
  document.documentElement.dir = 'rtl'
  await mountPopper(anchorAt(400, 300) + POPUP)
  expectAt(340, 330)
})

test('a popup stays in place when a render rewrites its own :style', async () => {
  const [anchor, popup, count] = [ref(), ref(), ref(0)]
  render({
    template: `<p ref="anchor" style="margin: 100px">Anchor</p>
      <div id="own" ref="popup" :title="count" :style="{ position: 'absolute', top: 0, left: 0 }">Popup</div>`,
    setup() {
      usePopper(anchor, popup)
      return { anchor, popup, count }
    },
  })
  await settle()
  const before = rect('#own').toJSON()
  count.value++
  await settle()
  expect([before.x, rect('#own').toJSON()]).toEqual([100, before])
})
