// The reader's place, and the reader's own scrolling, while a list is busy.

import { describe, expect, test } from 'vitest'
import { watch } from 'vue'
import { $, click, expectNear, frames, key, rect, settle, wheel } from '../support'
import {
  append, box, boxStyle, list, mountList, prepend, range, rows, slowLoader, toEnd,
} from './infinite-scroll-fixture'
import { gap, scroll } from './page-fixture'

const mount = options => mountList('v-infinite-scroll', options)
const fromEnd = () => $('#list').scrollHeight - $('#list').clientHeight - $('#list').scrollTop

describe('in a chat where an answer grows in every frame', () => {
  async function mountGrowing() {
    const template = box('', `${rows}<div :style="{ height: state.height + 'px' }" />`, 'tabindex="0"')
    const { state } = await mount({ template, count: 60, direction: 'top', load: () => false, state: { height: 0 } })
    const grow = async (count, each = () => {}) => {
      for (let frame = 0; frame < count; frame++) {
        await frames(1)
        each()
        state.height += 5
      }
    }
    await grow(3)
    return grow
  }

  test('a reader gets away a pixel at a time', async () => {
    const grow = await mountGrowing()
    await grow(15, () => { $('#list').scrollTop -= 1 })
    await settle()
    expect(fromEnd()).toBeGreaterThan(50)
  })

  test('a smooth scroll to an earlier message arrives', async () => {
    const grow = await mountGrowing()
    $('#list').scrollTo({ top: 1000, behavior: 'smooth' })
    await grow(20)
    await expect.poll(() => $('#list').scrollTop).toBe(1000)
  })

  test('Page Up gets away', async () => {
    const grow = await mountGrowing()
    await click('#list')
    await Promise.all([key('PageUp'), grow(20)])
    await expect.poll(fromEnd).toBeGreaterThan(200)
  })

  test('a turn of the wheel that scrolls nothing leaves the reader at the end', async () => {
    const grow = await mountGrowing()
    $('#list').addEventListener('wheel', event => event.preventDefault(), { passive: false })
    await Promise.all([wheel('#list', -100), grow(10)])
    await expect.poll(fromEnd).toBe(0)
  })

  test('a reader who scrolls back to the end follows it again', async () => {
    const grow = await mountGrowing()
    await scroll(1000, $('#list'))
    await grow(1, () => { $('#list').scrollTop = 1e6 })
    await grow(5)
    await settle()
    expectNear(fromEnd(), 0)
  })
})

describe('a chat', () => {
  const chat = (template, state = {}) => mount({ template, count: 60, direction: 'top', load: prepend(10), state })

  test('that was hidden while messages came is at its newest when shown', async () => {
    const { state, expectPages } = await chat(`<div v-show="state.isShown">${box()}</div>`, { isShown: true })
    state.isShown = false
    await settle()
    append(10)(state)
    await settle()
    state.isShown = true
    await expectPages()
    expectNear(fromEnd(), 0)
  })

  test.each([[1, 1], [1, 2], [3, 1]])('stays at its newest as %i old messages are dropped for %i new', async (
    dropped, added,
  ) => {
    const { state } = await chat(box())
    for (let time = 0; time < 3; time++) {
      state.rows.splice(0, dropped)
      append(added)(state)
      await settle(2)
      expectNear(fromEnd(), 0)
    }
  })

  test('in a reversed column holds a reader who has scrolled up as messages come', async () => {
    const template = box('display: flex; flex-direction: column-reverse')
    const { state } = await mount({ template, count: 60, direction: 'top', load: () => false })
    await scroll(-1000, $('#list'))
    const { top } = rect('#row22')
    prepend(2)(state)
    await settle()
    expectNear(rect('#row22').top, top)
  })

  test('holds the reader while old messages are dropped for new ones', async () => {
    const { state } = await chat(box('overflow-anchor: none'))
    await scroll(1000, $('#list'))
    state.rows = range(60, 4)
    await settle()
    expectNear(rect('#row20').top, 0)
  })

  test('holds the reader when the message at the top is deleted along with earlier ones', async () => {
    const { state } = await chat(box('overflow-anchor: none'))
    await scroll(1000, $('#list'))
    const { top } = rect('#row23')
    state.rows.splice(10, 11)
    await settle()
    expect(Math.abs(rect('#row23').top - top)).toBeLessThanOrEqual(50)
  })

  test('that the page scrolls holds the reader when a banner comes above it', async () => {
    const banner = '<div v-show="state.hasBanner" style="height: 80px" />'
    const { state } = await chat(`<div style="overflow-anchor: none">${banner}${list()}</div>`, { hasBanner: false })
    await scroll(1000)
    state.hasBanner = true
    await settle()
    expectNear(rect('#row20').top, 0)
  })

  test('with an avatar and a time in each row holds the reader as both ends grow', async () => {
    const row = `<div v-for="id in state.rows" :id="'row' + id" :key="id" style="height: 50px">
      {{ state.minutes }} min</div>`
    const load = (state) => {
      prepend(10)(state)
      append(2)(state)
      state.minutes++
    }
    await mount({ template: box('', row), count: 30, direction: 'top', load, state: { minutes: 1 } })
    await scroll(0, $('#list'))
    await settle()
    expectNear(rect('#row0').top, 0)
  })

  test('of a few messages at the foot of its box fills, and ends at the newest', async () => {
    const template = box('display: flex; flex-direction: column', `<div style="margin-top: auto" />${rows}`)
    const { expectPages } = await mount({ template, count: 1, direction: 'top', load: prepend(4) })
    await expectPages(1, 2)
    expectNear(fromEnd(), 0)
  })

  test('stays at the unread message that a script goes to as the first rows arrive', async () => {
    const { state } = await mount({ count: 0, direction: 'top', disabled: true })
    watch(() => state.rows, () => $('#row20').scrollIntoView(), { flush: 'post', once: true })
    state.rows = range(60)
    await settle()
    expectNear(rect('#row20').top, 0)
  })

  test('holds the reader as its box narrows, and every message wraps anew', async () => {
    const row = '<p v-for="id in state.rows" :id="`row${id}`" :key="id" style="margin: 0">{{ "word ".repeat(20) }}</p>'
    await chat(box('', row))
    $('#row30').scrollIntoView()
    await settle()
    $('#list').style.width = '150px'
    await settle()
    expectNear(rect('#row30').top, 0)
  })

  test('with a sticky heading for each day holds the reader as older messages join the first day', async () => {
    const days = `<section v-for="day in new Set(state.rows.map(id => id >> 4))" :key="day">
      <h2 style="position: sticky; top: 0; margin: 0">{{ day }}</h2>
      ${rows.replace('state.rows', 'state.rows.filter(id => id >> 4 === day)')}</section>`
    const slow = slowLoader()
    await mount({ template: box('', days), direction: 'top', load: slow.load, state: { rows: range(50, 8) } })
    await scroll(0, $('#list'))
    const { top } = rect('#row9')
    await slow.answer(state => void state.rows.unshift(...range(20, -12)))
    expectNear(rect('#row9').top, top)
  })

  test('that is turned upside down loads at its visible top', async () => {
    const { expectPages } = await mount({ template: box('transform: scaleY(-1)'), load: append(10) })
    await toEnd()
    await expectPages(1)
  })
})

describe('a feed', () => {
  test.each([
    ['its box', box(), () => $('#list')],
    ['the page', list(), () => window],
  ])('that drops its oldest rows in %s holds the reader, and goes on loading', async (_, template, scroller) => {
    const load = (state) => { state.rows = range(30, state.rows[10]) }
    const { expectPages } = await mount({ template, count: 30, load })
    await toEnd(scroller())
    await expectPages(1)
    expectNear(rect('#row29').bottom, scroller() === window ? innerHeight : 300)
    await toEnd(scroller())
    await expectPages(1, 2)
  })

  test('holds the reader when a picture above the list arrives', async () => {
    const template = `<div id="panel" style="${boxStyle}"><div :style="{ height: state.height }" />${list()}</div>`
    const { state } = await mount({ template, count: 60, state: { height: '0' } })
    await scroll(1000, $('#panel'))
    state.height = '80px'
    await settle()
    expectNear(rect('#row20').top, 0)
  })

  test('asks for nothing as a lock fixes the body and lets it go', async () => {
    const { expectPages } = await mount({ template: list() + gap(200), count: 30, load: () => {} })
    await toEnd(window)
    await expectPages(1)
    const top = scrollY
    document.body.style.cssText = `position: fixed; top: ${-top}px; width: 100%`
    await settle()
    document.body.removeAttribute('style')
    await scroll(top)
    await expectPages(1)
  })
})
