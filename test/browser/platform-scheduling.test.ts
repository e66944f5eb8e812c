import { describe, expect, it, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { useAffix, useInfiniteScroll, useResizeObserver } from 'vue-knack'
import { $, render, settle } from '../support'
import { mountList, slowLoader, ways } from './infinite-scroll-fixture'

const behaviours = Object.entries({
  useAffix: (el, offset) => useAffix(el, () => ({ offset: offset() })),
  useInfiniteScroll: (el, distance) => useInfiniteScroll(el, () => false, () => ({ distance: distance() })),
  useResizeObserver: (el, debounce) => useResizeObserver(el, null, () => ({ debounce: debounce() })),
})

describe.each(behaviours)('%s', (_, use) => {
  it('follows 100 writes in one tick once, after the render', async () => {
    const amount = ref(0)
    const runs = []
    render({
      template: '<p ref="el">{{ amount }}</p>',
      setup() {
        const el = ref()
        use(el, () => {
          runs.push({ amount: amount.value, shown: el.value.textContent })
          return amount.value
        })
        return { el, amount }
      },
    })
    await settle()
    runs.length = 0
    for (let write = 0; write < 100; write++) amount.value++
    expect(runs).toEqual([])
    await settle()
    expect(runs).toEqual([{ amount: 100, shown: '100' }])
  })

  it('in a child under v-if="user" does not read the user who has logged out', async () => {
    const user = ref({ amount: 5 })
    const errorHandler = vi.fn()
    const Child = {
      template: '<p ref="el">Account</p>',
      setup() {
        const el = ref()
        use(el, () => user.value.amount)
        return { el }
      },
    }
    const Page = { components: { Child }, template: '<main><Child v-if="user" /></main>', setup: () => ({ user }) }
    render(Page, { global: { config: { errorHandler } } })
    await settle()
    user.value = null
    await settle()
    expect($('main').textContent).toBe('')
    expect(errorHandler).not.toHaveBeenCalled()
  })
})

describe.each(ways)('%s', (way) => {
  it('does not reload for a resetKey that is changed and changed back', async () => {
    const { load } = slowLoader()
    const { options, loader, expectPages } = await mountList(way, { count: 0, load, resetKey: 'all' })
    await expectPages(1)
    options.resetKey = 'tools'
    options.resetKey = 'all'
    await expectPages(1)
    expect(loader.mock.calls[0][0].signal.aborted).toBe(false)
  })

  it('reloads once for a resetKey that is typed letter by letter in one tick', async () => {
    const { load } = slowLoader()
    const { options, expectPages } = await mountList(way, { count: 0, load, resetKey: '' })
    await expectPages(1)
    for (const letter of 'tools') options.resetKey += letter
    await nextTick()
    await expectPages(1, 1)
  })
})
