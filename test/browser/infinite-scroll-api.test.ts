import { describe, expect, it, vi } from 'vitest'
import { isReadonly, ref } from 'vue'
import { useInfiniteScroll } from 'vue-knack'
import { $, captureConsole, settle } from '../support'
import { gap, mountPage, scroll } from './page-fixture'
import {
  append, box, boxStyle, leaveAndReturn, mountList, nearEnd, slowLoader, status, toEnd, ways,
} from './infinite-scroll-fixture'

describe('useInfiniteScroll', () => {
  async function mountSlow(given = {}) {
    const slow = slowLoader()
    return Object.assign(await mountList('useInfiniteScroll', { load: slow.load, ...given }), slow)
  }

  it('shows each state in read-only refs, and retry() asks for the failed page', async () => {
    const { api, answer, fail, expectPages } = await mountSlow({ onError() {} })
    const refs = [api.status, api.isLoading, api.isDone, api.error]
    const shown = () => refs.map(({ value }) => value ?? null)
    const failure = new Error('Offline')
    expect(refs.every(isReadonly)).toBe(true)
    expect(shown()).toEqual(['idle', false, false, null])
    await toEnd()
    await answer(append(2))
    await toEnd()
    await fail(failure)
    expect(shown()).toEqual(['error', false, false, failure])
    api.retry()
    await expectPages(1, 2, 2)
    expect(shown()).toEqual(['loading', true, false, null])
    await answer(() => false)
    expect(shown()).toEqual(['done', false, true, null])
  })

  it('load() asks wherever the list is scrolled, but not during a load or after the end', async () => {
    const { api, answer, expectPages } = await mountSlow()
    api.load()
    api.load()
    await expectPages(1)
    await answer(() => false)
    api.load()
    api.retry()
    await expectPages(1)
  })

  it('reset() starts again after the end or a failure', async () => {
    const { api, answer, fail, expectPages } = await mountSlow({ count: 0, onError() {} })
    await answer(() => false)
    api.reset()
    await expectPages(1, 1)
    await fail(new Error('Offline'))
    api.reset()
    await expectPages(1, 1, 1)
    expect(api.error.value ?? null).toBeNull()
  })

  it('stop() aborts, leaves no trace, and nothing revives it', async () => {
    const { api, options, loader, answer, expectPages } = await mountSlow({ direction: 'top' })
    await scroll(0, $('#list'))
    api.stop()
    expect(loader.mock.calls[0][0].signal.aborted).toBe(true)
    await answer()
    options.resetKey = 2
    api.load()
    api.reset()
    await leaveAndReturn()
    await expectPages(1)
    expect($('#list').getAttributeNames().sort()).toEqual(['id', 'style'])
    expect([...$('#list').style].sort()).toEqual(['height', 'overflow-x', 'overflow-y', 'width'])
    expect(api.isLoading.value).toBe(false)
  })

  it('takes a component that is replaced, and each option as a ref or a getter', async () => {
    const [el, version, distance, filter] = [ref(), ref(1), ref(0), ref('all')]
    const loader = vi.fn()
    await mountPage({
      components: { Feed: { template: `<div id="list" style="${boxStyle}">${gap(500)}</div>` } },
      template: '<div><Feed ref="el" :key="version" /></div>',
      setup() {
        useInfiniteScroll(el, loader, { distance, resetKey: () => filter.value })
        return { el, version }
      },
    })
    version.value++
    distance.value = 100
    await settle()
    await nearEnd(90)
    filter.value = 'tools'
    await settle()
    expect(loader.mock.calls.map(([{ page }]) => page)).toEqual([1, 1])
  })
})

describe('v-infinite-scroll', () => {
  const plain = attrs => `v-infinite-scroll="handler" ${attrs}`

  it('does not reset when a render rebuilds an equal resetKey', async () => {
    const binding = 'v-infinite-scroll="{ handler, resetKey: [state.filter, { sort: 1 }] }"'
    const { state, expectPages } = await mountList(binding, {
      count: 0,
      load: (state, { page }) => page < 3 && append(10)(state),
    })
    await expectPages(1)
    state.filter = 'tools'
    await expectPages(1, 1)
  })

  it('reads infinite-scroll-distance, and follows it', async () => {
    const { state, expectPages } = await mountList(plain(':infinite-scroll-distance="state.distance"'), {
      state: { distance: 20 },
    })
    await nearEnd(50)
    await expectPages()
    state.distance = 60
    await expectPages(1)
  })

  it.each([
    'infinite-scroll-immediate="false"', ':infinite-scroll-immediate="false"', 'infinite-scroll-disabled="true"',
  ])(
    'does not fill the box with %s', async (attrs) => {
      const { expectPages } = await mountList(plain(attrs), { count: 0 })
      await expectPages()
    })

  it.each([
    ['infinite-scroll-delay="500"', 500], ['', 200],
  ])('keeps calls apart with "%s" by %i ms', async (attrs, delay) => {
    const times = []
    const { expectPages } = await mountList(plain(attrs), { load: () => void times.push(performance.now()) })
    await toEnd()
    await leaveAndReturn()
    await expectPages(1, 2)
    expect(times[1] - times[0]).toBeGreaterThan(delay - 10)
  })

  it('serves a loader that returns nothing and manages infinite-scroll-disabled', async () => {
    const { state, expectPages } = await mountList(
      plain(':infinite-scroll-disabled="state.busy" infinite-scroll-delay="0"'),
      { count: 0, state: { busy: false }, load: state => { state.busy = true } },
    )
    const finish = (count) => {
      append(count)(state)
      state.busy = false
    }
    await expectPages(1)
    finish(4)
    await expectPages(1, 2)
    finish(4)
    await expectPages(1, 2)
    await toEnd()
    await leaveAndReturn()
    await expectPages(1, 2, 3)
    finish(0)
    await expectPages(1, 2, 3)
  })
})

// A warning shows once per page, so each way has bad values of its own.
describe.each(ways.map((way, i) => [way, i]))('%s with bad input', (way, i) => {
  it.each([
    ['distance', [-5, -6][i]], ['distance', [NaN, 'far'][i]], ['delay', [-1, NaN][i]],
    ['direction', ['down', 'up'][i]], ['onError', ['log', 'report'][i]],
  ])('warns once of %s: %s, and uses the default', async (name, value) => {
    const logged = captureConsole()
    const { expectPages } = await mountList(way, { [name]: value })
    await nearEnd(10)
    await expectPages()
    await toEnd()
    await expectPages(1)
    expect(logged).toEqual([expect.stringMatching(new RegExp(`\\[vue-knack\\].*${name}.*${value}`))])
  })

  it.each([`#missing-${i}`, `<${i}`])('names the scroller %s', async (scroller) => {
    const logged = captureConsole()
    const { errors } = await mountList(way, { scroller })
    expect([...logged, ...errors].join()).toMatch(new RegExp(`\\[vue-knack\\].*scroller.*${scroller}`))
  })
})

describe('a loader that is no function', () => {
  it.each([
    ['"42"', '42'], [`"{ handler: 'more' }"`, 'more'],
  ])('is named by v-infinite-scroll=%s, and the list still renders', async (value, named) => {
    const logged = captureConsole()
    const { state } = await mountList(`v-infinite-scroll=${value}`, { count: 0 })
    append(2)(state)
    await settle()
    expect(logged).toEqual([expect.stringMatching(new RegExp(`\\[vue-knack\\].*${named}`))])
    expect($('#list').children).toHaveLength(2)
  })

  it('is named by useInfiniteScroll', async () => {
    const logged = captureConsole()
    await mountPage({
      template: box('', '').replace('LIST', ''),
      setup: () => void useInfiniteScroll(() => document.querySelector('#list'), 'next'),
    })
    expect(logged).toEqual([expect.stringMatching(/\[vue-knack\].*next/)])
    expect(status()).not.toBe('loading')
  })
})
