import { useVirtualizer } from '@tanstack/vue-virtual'
import { ElDialog, ElScrollbar, ElTabPane, ElTabs } from 'element-plus'
import elementCss from 'element-plus/dist/index.css?inline'
import { describe, expect, it, vi } from 'vitest'
import { computed, reactive, ref } from 'vue'
import { useInfiniteScroll } from 'vue-knack'
import { $, expectNear, frames, rect, render, settle } from '../support'
import { addStyles, picture } from './boxes-fixture'
import { append, box, boxStyle, list, mountList, prepend, rows, slowLoader, toEnd } from './infinite-scroll-fixture'
import { mountWith } from './layer-fixture'
import { frameHost, gap, scroll } from './page-fixture'

const mount = given => mountList('v-infinite-scroll', given)
const panel = content => `<div id="panel" style="${boxStyle}">${content}</div>`
const footer = height => `<footer style="height: ${height}px">${'<p style="margin: 0">Link</p>'.repeat(20)}</footer>`

describe('only the user asks for more', () => {
  it.each([400, 690, 800, 3000].flatMap(height => [[height, ''], [height, 'overflow-anchor: none']]))(
    'a jump to the end of a %i px footer loads a few pages at most (%s)', async (height, style) => {
      const { loader } = await mount({ template: list(style) + footer(height), count: 40, load: append(20) })
      await toEnd(window)
      await settle(12)
      expect(loader.mock.calls.length).toBeOneOf([1, 2, 3])
    })

  it('rows that leave, and pull the scroller back, ask for nothing', async () => {
    const { state, expectPages } = await mount({ direction: 'top', count: 8, distance: 60, immediate: false })
    state.rows.pop()
    await expectPages()
  })

  it.each([
    ['its own box', box(), '#list'],
    ['a panel', panel(gap(100) + list() + footer(400)), '#panel'],
    ['the page', gap(100) + list() + footer(800), 'html'],
  ].flatMap(each => [['cleared', ...each], ['replaced', ...each]]))(
    'after a reset, with rows %s, the reader of %s is at the start of one page', async (how, _, template, scroller) => {
      const { load, answer } = slowLoader()
      const { state, options, expectPages } = await mount({ template, count: 60, load, resetKey: 1 })
      await scroll(2000, $(scroller))
      if (how === 'cleared') state.rows = []
      options.resetKey = 2
      await expectPages(1)
      await answer(() => append(20)(Object.assign(state, { rows: [] })))
      await expectPages(1)
      expect(rect('#row0').top).toSatisfy(top => top > -1 && top < 101)
    })

  it('a list that is emptied after its first page loads again', async () => {
    const { state, expectPages } = await mount({ count: 0, load: append(10) })
    await expectPages(1)
    state.rows = []
    await expectPages(1, 2)
  })
})

describe('out of sight is paused', () => {
  const around = (outer, inner, content) =>
    `<div id="outer" style="width: 300px; overflow: hidden; ${outer}">
    <div id="inner" style="${inner}">${content}</div></div>`

  describe.each([['the page', list()], ['its own box', box()]])('a list that %s scrolls', (_, content) => {
    it.each([
      ['slid away', '', 'transform: translateX(100%)', '#inner'],
      ['moved aside', '', 'position: relative; left: -300px', '#inner'],
      ['collapsed', 'max-height: 0', '', '#outer'],
      ['invisible', '', 'visibility: hidden', '#inner'],
      ['a sheet under the window', 'position: fixed; top: 100%', '', '#outer'],
    ])('waits while it is %s', async (_name, outer, inner, changed) => {
      const template = around(outer, inner, content) + gap(900)
      const { expectPages } = await mount({ template, count: 0, load: append(20) })
      await expectPages()
      $(changed).style.cssText = ''
      await expectPages(1)
    })
  })

  it('of two tabs side by side, only the one in view loads as the page scrolls', async () => {
    const tab = name => `<div v-infinite-scroll="() => loads.push('${name}')" style="flex: 0 0 100%">${gap(1500)}</div>`
    const state = await mountWith(`<div style="overflow: hidden"><div style="display: flex"
      :style="{ transform: \`translateX(\${-100 * index}%)\` }">${tab('a')}${tab('b')}</div></div>`,
    { loads: [], index: 0 })
    await toEnd(window)
    expect(state.loads).toEqual(['a'])
    state.index = 1
    await expect.poll(() => state.loads).toEqual(['a', 'b'])
  })

  it('nothing is decided while an ancestor is opening', async () => {
    addStyles('@keyframes open { from { scale: .1 } } #outer { transform-origin: 0 0; animation: open 60s }')
    const { expectPages } = await mount({ template: `<div id="outer">${list()}</div>`, count: 0, load: append(20) })
    await expectPages()
    document.getAnimations()[0].finish()
    await expectPages(1)
  })
})

describe('the scroller', () => {
  it.each([
    ['is the list', box('overflow: hidden'), '#list'],
    ['is around the list', `<div id="panel" style="height: 300px; overflow: hidden">${list()}</div>`, '#panel'],
  ])('of a custom scrollbar %s', async (_, template, scroller) => {
    const { expectPages } = await mount({ template, count: 0, load: append(4) })
    await expectPages(1, 2)
    await toEnd($(scroller))
    await expectPages(1, 2, 3)
  })

  it.each(['', 'height: 600px'])('may fill less than half of a wrapper (%s)', async (style) => {
    const inner = `${gap(400)}<div><div id="inner" style="height: 150px; overflow: auto">${rows}</div></div>`
    const { expectPages } = await mount({ template: list(style, inner), count: 0 })
    await expectPages(1, 2)
    await toEnd($('#inner'))
    await expectPages(1, 2, 3)
  })

  it('is found again when an ancestor starts to scroll at the same size', async () => {
    const template = `<div id="panel" style="height: 300px">${list()}</div>`
    const { expectPages } = await mount({ template, count: 40 })
    $('#panel').style.overflow = 'auto'
    await toEnd($('#panel'))
    await expectPages(1)
  })

  it('is found again in another window', async () => {
    const { expectPages } = await mount({ template: list(), count: 40 })
    const { view, root } = await frameHost()
    root.append($('#list'))
    await settle()
    await toEnd(view)
    await expectPages(1)
  })
})

it.each([
  '#list[data-status=loading]::after { content: ""; display: block; height: 40px }',
  '#list { transition: padding 80ms } #list[data-status=loading] { padding-bottom: 40px }',
  '#list::after { content: ""; display: block; height: 0; transition: height 80ms }'
  + '#list[data-status=loading]::after { height: 40px }',
  '#list[data-status=loading] { height: 250px !important }',
])('a style of the status starts no loop: %s', async (css) => {
  addStyles(css)
  const { loader } = await mount({ load: () => frames(8) })
  await toEnd()
  await frames(45)
  expect(loader).toHaveBeenCalledOnce()
})

describe.each(['auto', 'none'])('a chat with overflow-anchor: %s', (anchor) => {
  const messages
    = '<div v-for="id in state.rows" :id="`row${id}`" :key="id"><img style="display: block"><p>Hi</p></div>'
  const mountChat = (template = box(`overflow-anchor: ${anchor}`, messages), given = {}) =>
    mount({ template, direction: 'top', count: 30, load: () => false, ...given })

  async function showPictures() {
    const images = [...document.images]
    for (const image of images) image.src = picture(100, 80)
    await Promise.all(images.map(image => image.decode()))
    await settle(1)
  }

  it('stays at its newest message as pictures arrive, messages come and its box shrinks', async () => {
    const { state } = await mountChat()
    for (const change of [showPictures, () => append(2)(state), () => { $('#list').style.height = '200px' }]) {
      await change()
      await settle(1)
      expectNear($('#list').scrollTop, $('#list').scrollHeight - $('#list').clientHeight)
    }
  })

  it('that the page scrolls stays at its newest message', async () => {
    document.documentElement.style.overflowAnchor = anchor
    await mountChat(list('', messages))
    await showPictures()
    expectNear(rect('#list').bottom, innerHeight)
  })

  it('holds a reader who has scrolled up, against pictures above and messages below', async () => {
    const { state } = await mountChat()
    await scroll(rect('#row10').top + $('#list').scrollTop - 4, $('#list'))
    const { top } = rect('#row10 img')
    await showPictures()
    append(3)(state)
    await settle()
    expectNear(rect('#row10 img').top, top)
  })

  it('holds the reader when the pictures of an older page arrive', async () => {
    const { expectPages } = await mountChat(undefined, { load: prepend(10) })
    await scroll(0, $('#list'))
    await expectPages(1)
    const { top } = rect('#row0')
    await showPictures()
    expectNear(rect('#row0').top, top, 17)
    await expectPages(1)
  })

  it('does not jump when the last load finds nothing older', async () => {
    const { expectPages } = await mountChat()
    await scroll(0, $('#list'))
    await expectPages(1)
    expect($('#list').scrollTop).toBe(0)
  })

  it('is back at its newest message after a move in the document', async () => {
    const { expectPages } = await mountChat()
    $('#list').parentElement.append($('#list'))
    await expectPages()
    expect($('#list').scrollTop).toBeGreaterThan(500)
  })
})

it('a feed holds its reader when a row above grows', async () => {
  await mount({ count: 40 })
  await scroll(500, $('#list'))
  $('#row2').style.height = '250px'
  await settle()
  expectNear(rect('#row10').top, 0)
})

it.each([0, 3])('startPage %i is the first page, also after a reset', async (startPage) => {
  const { options, expectPages } = await mount({ count: 0, load: append(4), startPage, resetKey: 1 })
  await expectPages(startPage, startPage + 1)
  options.resetKey = 2
  await expectPages(startPage, startPage + 1, startPage)
})

describe('among Element\'s components', () => {
  const FEED = `<div v-infinite-scroll="load"><p v-for="n in count" style="height: 50px; margin: 0">{{ n }}</p></div>`

  async function mountFeed(template, data = {}) {
    addStyles(elementCss)
    const state = reactive({ count: 0, ...data, load() { state.count += 20 } })
    await mountWith(template, state, {}, { ElDialog, ElScrollbar, ElTabPane, ElTabs })
    await settle()
    return state
  }

  it('a list in a dialog loads once it has opened, and at its end', async () => {
    const state = await mountFeed(`<ElDialog v-model="open">${FEED}</ElDialog>`, { open: false })
    state.open = true
    await expect.poll(() => state.count).toBe(20)
    await toEnd($('.el-overlay-dialog'))
    await expect.poll(() => state.count).toBe(40)
  })

  it('a list in the page loads under a dialog\'s lock, and no more for it', async () => {
    const state = await mountFeed(`<ElDialog :model-value="true">Note</ElDialog>${FEED}`)
    await frames(20)
    expect(state.count).toBe(20)
  })

  it('a list in another tab waits for it', async () => {
    const state = await mountFeed(`<ElTabs v-model="tab"><ElTabPane name="a">${gap(2000)}</ElTabPane>
      <ElTabPane name="b">${FEED}</ElTabPane></ElTabs>`, { tab: 'a' })
    await toEnd(window)
    expect(state.count).toBe(0)
    await scroll(0)
    state.tab = 'b'
    await expect.poll(() => state.count).toBe(20)
  })

  it('the directive works on an el-scrollbar', async () => {
    const state = await mountFeed(FEED.replace('<div', '<ElScrollbar height="300px"').replace('</div', '</ElScrollbar'))
    expect(state.count).toBe(20)
    await toEnd($('.el-scrollbar__wrap'))
    await expect.poll(() => state.count).toBe(40)
  })
})

it('a list that is mounted outside the document loads once it is put in', async () => {
  const into = document.createElement('div')
  const { expectPages } = await mount({ into, count: 0, load: append(10) })
  await expectPages()
  document.body.append(into)
  await expectPages(1)
})

it('over a virtual list, 100,000 rows load page by page and the nodes stay few', async () => {
  const count = ref(0)
  const load = vi.fn(() => {
    count.value += 10_000
    return count.value < 100_000
  })
  render({
    template: `<div id="list" ref="el" style="${boxStyle}">
      <div :style="{ height: virtual.getTotalSize() + 'px', position: 'relative' }">
      <p v-for="{ key, index, start } in virtual.getVirtualItems()" :key="key"
        :style="{ position: 'absolute', margin: 0, height: '30px', transform: \`translateY(\${start}px)\` }">
        {{ index }}</p>
      </div></div>`,
    setup() {
      const el = ref()
      useInfiniteScroll(el, load)
      const options = computed(() => ({ count: count.value, getScrollElement: () => el.value, estimateSize: () => 30 }))
      return { el, virtual: useVirtualizer(options) }
    },
  })
  for (let page = 1; page <= 10; page++) {
    await expect.poll(() => $('#list').scrollHeight).toBe(page * 300_000)
    await settle(1)
    expect(load).toHaveBeenCalledTimes(page)
    expect($('#list').querySelectorAll('*').length).toBeLessThan(20)
    await scroll(1e7, $('#list'))
  }
  expect([$('#list p:last-child').textContent, $('#list').dataset.status]).toEqual(['99999', 'done'])
})
