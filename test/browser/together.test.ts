// Our own features as each other's neighbours.

import { describe, expect, test } from 'vitest'
import { $, click, expectNear, rect, settle, wheel } from '../support'
import { bar, expectBar, layouts } from './affix-fixture'
import { isReachable, mountWith } from './layer-fixture'
import { gap, scroll } from './page-fixture'

describe.each(layouts)('a pinned bar with $layout', ({ column }) => {
  const page = (content = 'Tools') => column(bar().replace('AFFIX', 'v-affix="20"').replace('Tools', content))

  test.each(['', 'html { overflow-x: hidden }', 'html, body { overflow-x: hidden }', 'html { overflow-y: scroll }'])(
    'holds still under a modal (%s)', async (css) => {
      const state = await mountWith(
        `<component is="style">${css}</component>${page()}<KnackLayer v-model:open="open" modal>Hello</KnackLayer>`,
        { open: false })
      await scroll(600)
      const { left, width } = rect('#bar')
      for (const open of [true, false]) {
        state.open = open
        await settle()
        expectBar({ top: 20, left, width })
      }
    })

  test('keeps its open menu at its button as it pins and lets go', async () => {
    const menu = '<KnackPopper id="menu"><template #reference><button>Menu</button></template>Items</KnackPopper>'
    await mountWith(page(menu))
    await click('button')
    for (const top of [600, 100]) {
      await scroll(top)
      await settle()
      expectNear(rect('#menu').top, rect('button').bottom + 8)
    }
  })

  test('lies under the mask of its page, and is in reach again afterwards', async () => {
    const state = await mountWith(`<main v-loading="busy">${page()}</main>`, { busy: false })
    await scroll(600)
    state.busy = true
    await settle()
    expectBar({ top: 20 })
    expect(isReachable('#bar')).toBe(false)
    state.busy = false
    await expect.poll(() => isReachable('#bar')).toBe(true)
    expectBar({ top: 20 })
  })

  test('stays pinned under a mask of its own', async () => {
    const state = await mountWith(page().replace('v-affix', 'v-loading="busy" v-affix'), { busy: true })
    await scroll(600)
    expectBar({ top: 20 })
    expectNear(rect('[data-knack-loading]').top, 20)
    state.busy = false
    await scroll(0)
    expectBar({ top: 300 })
  })
})

describe('a list', () => {
  const rows = '<div v-for="id in count" :key="id" style="height: 50px" />'

  async function mountFeed(template) {
    const state = await mountWith(template, {
      count: 0,
      busy: false,
      async load() {
        await settle(1)
        state.busy = true
        await settle()
        Object.assign(state, { count: state.count + 5, busy: false })
      },
    })
    return state
  }

  test('of a least height fills the window under a mask that fades', async () => {
    const state = await mountFeed(`<component is="style">[data-leaving] { opacity: 0; transition: .2s }</component>
      ${gap(100)}<div v-infinite-scroll="load" v-loading="busy" style="min-height: 100vh">${rows}</div>`)
    await expect.poll(() => state.count).toBe(15)
  })

  test('asks for nothing as the wheel turns over a modal', async () => {
    const loads = []
    await mountWith(`<div v-infinite-scroll="{ handler: load, delay: 0 }">Row</div>
      <KnackLayer open modal id="modal">${gap(200)}Hello</KnackLayer>`, { load: () => void loads.push(1) })
    await expect.poll(() => loads).toEqual([1])
    await wheel('#modal', 100)
    await settle()
    expect(loads).toEqual([1])
  })

  test('under a pinned filter bar starts clear of that after a reset', async () => {
    const state = await mountWith(`${gap(200)}<div id="bar" v-affix="{ scrollPadding: true }">${gap(40)}</div>
      <div id="list" v-infinite-scroll="{ handler: () => false, resetKey }">${gap(4000)}</div>`, { resetKey: 1 })
    await scroll(2000)
    state.resetKey = 2
    await settle()
    expectNear(rect('#list').top, rect('#bar').bottom)
  })

  test('with pinned headings holds a chat\'s reader as older days arrive', async () => {
    const state = await mountWith(`<div id="list" v-infinite-scroll.top="load" style="height: 300px; overflow: auto">
      <section v-for="day in days" :key="day"><h2 v-affix="{ target: 'section' }" style="margin: 0">{{ day }}</h2>
        <p :id="'day' + day" style="height: 400px; margin: 0" /></section></div>`, {
      days: [3, 4],
      load() {
        state.days.unshift(1, 2)
        return false
      },
    })
    const depth = rect('#day3').top + $('#list').scrollTop
    await scroll(0, $('#list'))
    await settle()
    expect(state.days).toHaveLength(4)
    expectNear(rect('#day3').top, depth)
  })
})
