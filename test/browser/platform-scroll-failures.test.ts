import { describe, expect, it, vi } from 'vitest'
import { computed, ref } from 'vue'
import { useAffix, useInfiniteScroll, useResizeObserver, vAffix, vInfiniteScroll } from 'vue-knack'
import { $, settle } from '../support'
import { expectBox } from './affix-fixture'
import { mountList, slowLoader, status, toEnd } from './infinite-scroll-fixture'
import { gap, mountPage, scroll } from './page-fixture'

const broken = new Error('Broken')

function fail(): never {
  throw broken
}

const bar = (id, attrs) => `<div id="${id}" ${attrs} style="height: 40px" />`

describe.each([['getter', read => read], ['computed', computed]])('options in a %s that throws', (_, wrap) => {
  it('let go of a bar, are reported once however the page scrolls, and pin it again when mended', async () => {
    const isBroken = ref(false)
    const page = await mountPage({
      template: `<div>${gap(300)}${bar('bar', 'ref="el"')}${gap(3000)}</div>`,
      setup() {
        const el = ref()
        useAffix(el, wrap(() => isBroken.value ? fail() : { offset: 20, onScroll() {} }))
        return { el }
      },
    })
    await scroll(800)
    isBroken.value = true
    await scroll(900)
    await scroll(1000)
    expectBox('#bar', { top: -700 })
    expect($('#bar').hasAttribute('data-affixed')).toBe(false)
    isBroken.value = false
    await settle()
    expectBox('#bar', { top: 20 })
    expect(page.errors).toEqual([broken])
  })

  it('start no load, and lose no page that was on its way', async () => {
    const isBroken = ref(false)
    const slow = slowLoader()
    const loader = vi.fn(slow.load)
    let api
    const page = await mountPage({
      template: `<div id="list" ref="el" style="height: 300px; overflow: auto">${gap(900)}</div>`,
      setup() {
        const el = ref()
        api = useInfiniteScroll(el, loader, wrap(() => isBroken.value ? fail() : { delay: 0 }))
        return { el }
      },
    })
    const pages = () => loader.mock.calls.map(([request]) => request.page)
    api.load()
    isBroken.value = true
    await slow.answer()
    await toEnd()
    api.load()
    expect(pages()).toEqual([1])
    expect(status()).toBeUndefined()
    isBroken.value = false
    await expect.poll(pages).toEqual([1, 2])
    expect(page.errors).toEqual([broken])
  })
})

describe('a browser call that throws', () => {
  it('for one bar is reported once, and the next bar is pinned', async () => {
    const isDisabled = ref(true)
    const affix = 'v-affix="!isDisabled"'
    const page = await mountPage({
      directives: { affix: vAffix },
      template: `<div>${gap(300)}${bar('first', affix)}${bar('second', affix)}${gap(3000)}</div>`,
      setup: () => ({ isDisabled }),
    })
    $('#first').getBoundingClientRect = fail
    isDisabled.value = false
    await scroll(800)
    $('#first').style.height = '50px'
    await settle()
    expectBox('#second', { top: 0 })
    expect($('#first').style.position).toBe('')
    expect(page.errors).toEqual([broken])
  })

  it('for one box is reported once, and the next box is told its size', async () => {
    let second
    const page = await mountPage({
      template: '<main><p id="first" style="height: 0" /><p id="second">Text</p></main>',
      setup() {
        useResizeObserver(() => $('#first'))
        second = useResizeObserver(() => $('#second'))
      },
    })
    Object.assign($('#first'), { checkVisibility: fail, getClientRects: fail }).style.width = '0'
    $('main').style.width = '120px'
    await expect.poll(() => second.width.value).toBe(120)
    expect(page.errors).toEqual([broken])
  })

  it('for a list is reported once, and it loads again afterwards', async () => {
    const page = await mountList('useInfiniteScroll')
    Object.defineProperty($('#list'), 'scrollTop', { configurable: true, get: fail })
    $('#list').className = 'changed'
    await page.expectPages()
    Reflect.deleteProperty($('#list'), 'scrollTop')
    await toEnd()
    await page.expectPages(1)
    expect(page.errors).toEqual([broken])
  })
})

it('a directive calls the handlers of the latest render', async () => {
  const [version, heard] = [ref(1), new Set()]
  await mountPage({
    directives: { affix: vAffix, infiniteScroll: vInfiniteScroll },
    template: `<div>${gap(300)}${bar('bar', 'v-affix="{ onChange: hear(version) }"')}${gap(3000)}
      <div v-infinite-scroll="{ handler: fail, onError: hear(version) }">Rows</div></div>`,
    setup: () => ({ version, fail, hear: at => what => heard.add([at, what]) }),
  })
  version.value++
  await scroll(1e6)
  await expect.poll(() => heard).toEqual(new Set([[2, true], [2, broken]]))
})
