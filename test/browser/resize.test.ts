import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { reactive, ref, toRefs } from 'vue'
import { useResizeObserver } from 'vue-knack'
import { $, captureConsole, render, settle } from '../support'

const BOX = '<div v-show="shown" WATCHED :style="{ width: width + \'px\', height: \'100px\', padding: \'25px\' }" />'

describe.each(['composable', 'directive'])('%s', (form) => {
  function mountBox(options = {}, template = BOX, mounting = {}) {
    const sizes = []
    const state = reactive({
      width: 200,
      shown: true,
      active: true,
      options,
      handler: size => sizes.push(`${size.width}x${size.height}`),
    })
    const Box = {
      template: template.replace(
        'WATCHED',
        `id="box" ref="el" ${form === 'directive' ? 'v-resize="{ handler, ...options }"' : ''}`,
      ),
      setup() {
        const el = ref()
        if (form === 'composable') {
          const { width, height } = useResizeObserver(
            el,
            () => state.handler({ width: width.value, height: height.value }),
            () => state.options,
          )
        }
        return { el, ...toRefs(state) }
      },
    }
    const wrapper = render(
      { components: { Box }, template: '<KeepAlive><Box v-if="active" /></KeepAlive>', setup: () => toRefs(state) },
      mounting,
    )
    async function change(...steps) {
      await settle()
      for (const step of steps) {
        Object.assign(state, step)
        await settle()
      }
    }
    return { sizes, state, change, wrapper }
  }

  test('one first call, then one for each change of size or of box', async () => {
    const { sizes, change } = mountBox()
    await change({ width: 300 }, { options: { box: 'border-box' } }, { width: 200 })
    expect(sizes).toEqual(['200x100', '300x100', '350x150', '250x150'])
  })

  test('device pixels and vertical text give width and height as seen', async () => {
    const { sizes, change } = mountBox(
      { box: 'device-pixel-content-box' },
      '<div WATCHED style="width: 200px; height: 100px; writing-mode: vertical-rl" />',
    )
    await change()
    expect(sizes).toEqual([`${200 * devicePixelRatio}x${100 * devicePixelRatio}`])
  })

  test('a sidebar collapses and the main panel is told', async () => {
    const { sizes, change } = mountBox({}, `<div style="display: flex; width: 600px; height: 50px">
      <aside v-show="shown" style="width: 200px" /><main WATCHED style="flex: 1" /></div>`)
    await change({ shown: false })
    expect(sizes).toEqual(['400x50', '600x50'])
  })

  test('a scaled svg reports its own layout size', async () => {
    const { sizes, change } = mountBox(
      {},
      '<div style="transform: scale(2)"><svg WATCHED width="400" height="300"><circle r="5" /></svg></div>',
    )
    await change()
    expect(sizes).toEqual(['400x300'])
  })

  test('a replaced handler sets the height from the width, with no loop error', async () => {
    const { change } = mountBox({}, '<div WATCHED :style="{ width: width + \'px\' }" />')
    const handler = vi.fn(({ width }) => { $('#box').style.height = `${width / 2}px` })
    await change({ handler }, { width: 300 }, {})
    expect(handler.mock.calls.map(([size]) => size)).toEqual([{ width: 300, height: 0 }, { width: 300, height: 150 }])
  })

  test.each([
    [{ shown: false }, { shown: true }],
    [{ active: false }, { active: true }],
    [{ options: { disabled: true } }, { options: {} }],
  ])('is silent under %j and catches up afterwards', async (pause, resume) => {
    const { sizes, change } = mountBox()
    await change(pause, { width: 300 })
    expect(sizes).toEqual(['200x100'])
    await change(resume)
    expect(sizes).toEqual(['200x100', '300x100'])
  })

  test('without the initial call only changes are told', async () => {
    const { sizes, change } = mountBox({ initial: false })
    await change({ width: 300 })
    expect(sizes).toEqual(['300x100'])
  })

  test.each([
    ['debounce', []], ['throttle', ['220x100']],
  ])('%s holds back a burst, and unmounting drops what waits', async (name, midway) => {
    vi.useFakeTimers({ toFake: ['performance'] })
    // Only the long waits are held, so frames and the library's own tasks still run.
    const real = setTimeout
    const waiting = new Map()
    const clear = clearTimeout
    vi.stubGlobal('setTimeout', (task, wait) => {
      const id = real(task, wait)
      if (wait > 30_000) waiting.set(id, [task, performance.now() + wait])
      return id
    })
    vi.stubGlobal('clearTimeout', id => [waiting.delete(id), clear(id)])
    onTestFinished(() => void vi.unstubAllGlobals().useRealTimers())
    function pass(time) {
      vi.advanceTimersByTime(time)
      for (const [id, [task, due]] of waiting) if (due <= performance.now()) task(clearTimeout(id))
    }

    const { sizes, change, wrapper } = mountBox({ [name]: 100_000 })
    await change({ width: 210 })
    pass(50_000)
    await change({ width: 220 })
    pass(50_000)
    expect(sizes).toEqual(['200x100', ...midway])
    pass(50_000)
    expect(sizes).toEqual(['200x100', '220x100'])
    await change({ width: 230 })
    expect(waiting.size).toBe(1)
    wrapper.unmount()
    await settle(1)
    expect(waiting.size).toBe(0)
  })

  test.each(['shadow root', 'iframe'])('works in its own %s', async (kind) => {
    const host = document.body.appendChild(document.createElement(kind === 'iframe' ? 'iframe' : 'div'))
    if (kind === 'iframe') {
      await new Promise(resolve => Object.assign(host, { onload: resolve, srcdoc: '<body></body>' }))
    }
    const root = host.contentDocument?.body ?? host.attachShadow({ mode: 'open' })
    const { sizes, change } = mountBox({}, BOX, { attachTo: root.appendChild(document.createElement('div')) })
    await change({ width: 300 })
    expect(sizes).toEqual(['200x100', '300x100'])
  })

  test('a handler that throws reaches the app, and the next box is still told', async () => {
    const errorHandler = vi.fn()
    mountBox({}, BOX, { global: { config: { errorHandler } } }).state.handler = () => { throw new Error('Broken') }
    const { sizes, change } = mountBox()
    await change()
    expect(errorHandler.mock.calls.map(([error]) => error.message)).toEqual(['Broken'])
    expect(sizes).toEqual(['200x100'])
  })

  test('bad options are named once, and the defaults used', async () => {
    const messages = captureConsole()
    const [debounce, throttle] = form === 'directive' ? [-1, NaN] : [NaN, -1]
    const { sizes, change } = mountBox({ box: form, debounce, throttle })
    await change({ width: 300 })
    expect(sizes).toEqual(['200x100', '300x100'])
    expect(messages).toEqual([`"box" is "${form}"`, `"debounce" is ${debounce}`, `"throttle" is ${throttle}`]
      .map(text => expect.stringContaining(text)))
  })
})

test('a component whose root arrives late is observed from then on', async () => {
  const there = ref(false)
  const handler = vi.fn()
  render({
    components: { Late: { template: '<p v-if="there" style="width: 80px">Late</p>', setup: () => ({ there }) } },
    template: '<Late ref="late" /><output>{{ width }}</output>',
    setup() {
      const late = ref()
      return { late, width: useResizeObserver(late, handler).width }
    },
  })
  await settle()
  expect(handler).not.toHaveBeenCalled()
  there.value = true
  await expect.poll(() => $('output').textContent).toBe('80')
})

test('elements that change together make one call, and stop() silences that instance alone', async () => {
  const quiet = vi.fn()
  const handler = vi.fn()
  render({ template: '<main><p v-resize.quiet="quiet">A</p><p>B</p></main>', setup: () => ({ quiet }) })
  const rows = [...$('main').children]
  const { stop } = useResizeObserver(rows, handler)
  await settle()
  stop()
  $('main').style.width = '100px'
  await settle()
  expect(handler.mock.calls.map(([entries]) => entries.length)).toEqual([2])
  expect(quiet.mock.calls.map(([size, entry]) => [size.width, entry.target])).toEqual([[100, rows[0]]])
})

test('a handler that is no function is named', async () => {
  const messages = captureConsole()
  render({ template: '<p v-resize="7">A</p><p v-resize="false">B</p>' })
  onTestFinished(useResizeObserver($('p'), 'draw').stop)
  await settle()
  expect(messages).toEqual([
    expect.stringContaining('v-resize: "handler" is 7'), expect.stringContaining('"handler" is "draw"'),
  ])
})
