import { describe, expect, it, vi } from 'vitest'
import { $, settle, wheel } from '../support'
import { scroll } from './page-fixture'
import {
  append, box, leaveAndReturn, mountList, nearEnd, range, rows, slowLoader, status, toEnd, ways,
} from './infinite-scroll-fixture'

describe.each(ways)('%s loading', (way) => {
  it.each([['at once', append(2)], ['later', state => settle(1).then(() => append(2)(state))]])(
    'fills an empty box with rows that arrive %s, then loads once per scroll to the end', async (_, load) => {
      const { state, loader, expectPages } = await mountList(way, { count: 0, load })
      await expectPages(1, 2, 3, 4)
      await toEnd()
      await expectPages(1, 2, 3, 4, 5)
      expect(state.rows).toHaveLength(10)
      expect(loader).toHaveBeenLastCalledWith({ page: 5, direction: 'bottom', signal: expect.any(AbortSignal) })
    })

  it('loads when the wheel reaches the end', async () => {
    const { expectPages } = await mountList(way, { load: append(20) })
    await expectPages()
    await wheel('#list', 300)
    await expectPages(1)
  })

  it('asks once for ten scrolls near the end during one load', async () => {
    const { load, answer } = slowLoader()
    const { expectPages } = await mountList(way, { load, distance: 50 })
    expect(status()).toBe('idle')
    for (const i of range(10)) await nearEnd(i % 2 ? 0 : 80)
    expect(status()).toBe('loading')
    await answer(append(5))
    await expectPages(1)
    expect(status()).toBe('idle')
  })

  it('does not loop when a load adds nothing, but goes on when the user scrolls on', async () => {
    const { expectPages } = await mountList(way, { load: async () => {}, distance: 100 })
    await nearEnd(60)
    await expectPages(1)
    await nearEnd(90)
    await expectPages(1)
    await nearEnd(10)
    await expectPages(1, 2)
  })

  it.each([0, 10])('does not take a spinner row for growth (%i rows)', async (count) => {
    const { expectPages } = await mountList(way, {
      count,
      template: box('', `${rows}<div v-if="state.busy" style="height: 30px">Loading</div>`),
      async load(state) {
        state.busy = true
        await settle(2)
        state.busy = false
      },
    })
    await toEnd()
    await settle(6)
    await expectPages(1)
  })

  it('does not loop when the user scrolled on to a spinner row that then goes', async () => {
    const { load, answer } = slowLoader()
    const { state, expectPages } = await mountList(way, {
      load,
      template: box('', `${rows}<p v-if="state.busy">Loading</p>`),
    })
    await toEnd()
    state.busy = true
    await settle()
    await toEnd()
    await answer(() => { state.busy = false })
    await expectPages(1)
  })

  it('goes on filling when rows come well after a loader that returned nothing', async () => {
    const { state, expectPages } = await mountList(way, { count: 0, load: () => {} })
    await expectPages(1)
    append(2)(state)
    await expectPages(1, 2)
    append(10)(state)
    await expectPages(1, 2)
  })

  it.each([
    ['returns', () => false], ['resolves to', async () => false],
  ])('is done once the loader %s false', async (_, load) => {
    const { state, expectPages } = await mountList(way, { load })
    await toEnd()
    await leaveAndReturn()
    state.rows = []
    await expectPages(1)
    expect(status()).toBe('done')
  })

  it.each([0, null, '', []].map(value => [value]))('does not take %j for the end', async (value) => {
    const { expectPages } = await mountList(way, { load: () => value })
    await toEnd()
    await leaveAndReturn()
    await expectPages(1, 2)
  })

  it('after a failure, asks for the same page only when the user leaves the edge and returns', async () => {
    const { load, fail, answer } = slowLoader()
    const failure = new Error('Offline')
    const onError = vi.fn()
    const template = box('', `${rows}<div v-if="state.failed" style="height: 20px">Failed</div>`)
    const { state, expectPages } = await mountList(way, { template, load, onError, distance: 100 })
    await nearEnd(50)
    await fail(failure)
    state.failed = true
    await settle()
    await toEnd()
    await expectPages(1)
    expect(status()).toBe('error')
    expect(onError.mock.calls).toEqual([[failure]])
    await leaveAndReturn()
    await answer(append(5))
    await expectPages(1, 1)
    expect(status()).toBe('idle')
  })

  it.each([['throws', (error) => { throw error }], ['rejects', error => Promise.reject(error)]])(
    'hands the error of a loader that %s to Vue when there is no onError', async (_, raise) => {
      const failure = new Error('Offline')
      const { errors, expectPages } = await mountList(way, { count: 0, load: () => raise(failure) })
      await expectPages(1)
      expect(errors).toEqual([failure])
      expect(status()).toBe('error')
    })

  it('hands an error in onError to Vue', async () => {
    const failure = new Error('Broken handler')
    const { errors } = await mountList(way, {
      count: 0,
      load: () => Promise.reject(new Error('Offline')),
      onError() { throw failure },
    })
    expect(errors).toEqual([failure])
    expect(status()).toBe('error')
  })

  it('waits while disabled, and loads with no scroll once enabled', async () => {
    const { options, expectPages } = await mountList(way, { count: 0, load: append(10), disabled: true })
    await expectPages()
    options.disabled = false
    await expectPages(1)
    options.disabled = true
    await settle()
    await toEnd()
    await expectPages(1)
    options.disabled = false
    await expectPages(1, 2)
  })

  it('does not abort a load that disables the list while it runs', async () => {
    const { load, answer } = slowLoader()
    const { options, loader, expectPages } = await mountList(way, { count: 0, load })
    options.disabled = true
    await settle()
    await answer(append(2))
    expect(loader.mock.calls[0][0].signal.aborted).toBe(false)
    options.disabled = false
    await expectPages(1, 2)
  })

  it('waits for a scroll when immediate is false', async () => {
    const { expectPages } = await mountList(way, { count: 7, load: append(10), distance: 100, immediate: false })
    await expectPages()
    await scroll(10, $('#list'))
    await expectPages(1)
  })

  it('keeps calls that add nothing a delay apart, and does not drop the later one', async () => {
    const times = []
    const { expectPages } = await mountList(way, { delay: 400, load: () => void times.push(performance.now()) })
    await toEnd()
    await leaveAndReturn()
    await expectPages(1, 2)
    expect(times[1] - times[0]).toBeGreaterThan(390)
  })

  it('does not wait for the delay while the list grows', async () => {
    const { expectPages } = await mountList(way, { count: 0, delay: 60_000 })
    await expectPages(1, 2, 3, 4)
  })

  it('follows a new distance and a new loader', async () => {
    const { options, handler, expectPages } = await mountList(way)
    const newer = vi.fn(() => false)
    handler.value = newer
    await nearEnd(100)
    expect(newer).not.toHaveBeenCalled()
    options.distance = 150
    await expectPages()
    expect(newer).toHaveBeenCalledOnce()
  })

  it('aborts a load when unmounted, and neither reports it nor loads again', async () => {
    const { load, fail } = slowLoader()
    const onError = vi.fn()
    const { loader, unmount, expectPages } = await mountList(way, { count: 0, load, onError })
    const element = $('#list')
    await unmount()
    const { signal } = loader.mock.calls[0][0]
    expect(signal.aborted).toBe(true)
    await fail(signal.reason)
    await expectPages(1)
    expect(onError).not.toHaveBeenCalled()
    expect(element.hasAttribute('data-status')).toBe(false)
  })

  it.each([['answers', slow => slow.answer(() => false)], ['fails', slow => slow.fail(new Error('Late'))]])(
    'starts again when resetKey changes, and ignores an old load that %s', async (_, finishOld) => {
      const slow = slowLoader()
      const { state, options, loader, expectPages } = await mountList(way, {
        count: 0,
        load: slow.load,
        resetKey: 'all',
      })
      await slow.answer(append(2))
      state.rows = []
      options.resetKey = 'tools'
      await expectPages(1, 2, 1)
      expect(loader.mock.calls.slice(1).map(([{ signal }]) => signal.aborted)).toEqual([true, false])
      await finishOld(slow)
      expect(status()).toBe('loading')
      await slow.answer(append(10))
      await toEnd()
      await expectPages(1, 2, 1, 2)
    })

  it('asks for page 1 and returns to the start when resetKey changes after the end', async () => {
    const { options, expectPages } = await mountList(way, {
      load: (_, { page }) => page === 1 && options.resetKey === 2,
      resetKey: 1,
    })
    await toEnd()
    expect(status()).toBe('done')
    options.resetKey = 2
    await expectPages(1, 1)
    expect([status(), $('#list').scrollTop]).toEqual(['idle', 0])
  })

  it('holds a reset back while disabled', async () => {
    const { options, expectPages } = await mountList(way, { disabled: true, resetKey: 1 })
    options.resetKey = 2
    await expectPages()
    options.disabled = false
    await expectPages(1)
  })
})
