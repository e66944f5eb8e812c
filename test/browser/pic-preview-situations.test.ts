import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { h, Teleport } from 'vue'
import Knack, { showConfirm, showPicPreview } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import { $, captureConsole, click, drag, key, rect, settle, wheel } from '../support'
import { addStyles, isShown, MODES, mountRouted, part, picture, PREVIEW, shown } from './boxes-fixture'
import { focused, isLocked, isReachable, mountWith } from './layer-fixture'

const IMAGE = `${PREVIEW} img`
const ROTATE = '[data-knack-pic-button=rotate]'
const boxOf = (el: string) => ['x', 'y', 'width', 'height'].map(name => Math.round(rect(el)[name]) || 0)

async function open(options = {}) {
  const handle = showPicPreview({ images: picture(), ...options })
  onTestFinished(handle.close)
  await expect.poll(() => $<HTMLImageElement>(IMAGE).complete).toBe(true)
  await settle(1)
  return handle
}

/** Opens a preview that is drawn by a component of the app's own. Returns its viewer. */
async function openOwn(images: string, draw = () => null) {
  let viewer
  const picPreview = {
    props: ['viewer', 'close'],
    setup(props) {
      viewer = props.viewer
      return () => [h('img', viewer.imageProps), draw()]
    },
  }
  await mountWith('<p />', {}, { global: { plugins: [[Knack, { components: { picPreview } }]] } })
  await open({ images })
  return viewer
}

describe('rotation', () => {
  test('a turned picture is fitted again, and the next starts upright', async () => {
    await open({ images: [picture(2800, 1400), picture(1400, 2800)] })
    const boxes = []
    for (const act of [() => click(ROTATE), () => click(ROTATE), () => key('ArrowRight'), () => click(ROTATE)]) {
      await act()
      boxes.push(boxOf(IMAGE))
    }
    expect(boxes).toEqual([[325, 0, 350, 700], [0, 100, 1000, 500], [325, 0, 350, 700], [0, 100, 1000, 500]])
  })

  test('it zooms on the pointer, follows a drag and keeps its bounds', async () => {
    await open()
    await click(ROTATE)
    await wheel({ x: 550, y: 250 }, -200)
    expect(boxOf(IMAGE)).toEqual([250, 100, 450, 600])
    await drag({ x: 500, y: 350 }, { x: 530, y: 330 })
    expect(boxOf(IMAGE)).toEqual([280, 80, 450, 600])
    await drag({ x: 500, y: 350 }, { x: 990, y: 690 })
    expect(boxOf(IMAGE)).toEqual([350, 150, 450, 600])
  })

  test('rotate() adds any angle, a smaller stage fits it again, and reset() sets it upright', async () => {
    const said = captureConsole()
    const viewer = await openOwn(picture())
    for (const degrees of [45, 'left', -135]) viewer.rotate(degrees)
    Object.assign($(PREVIEW).style, { height: '360px', padding: 0 })
    await expect.poll(() => [viewer.rotation, ...boxOf(IMAGE)]).toEqual([-90, 365, 0, 270, 360])
    viewer.reset()
    await expect.poll(() => [viewer.rotation, ...boxOf(IMAGE)]).toEqual([0, 300, 30, 400, 300])
    expect(said).toEqual([expect.stringContaining('"degrees" is "left"')])
  })
})

describe.each(MODES)('under %s routing', (mode) => {
  const isAtRest = () => expect.poll(() => [isShown(PREVIEW), history.state.knackPreview]).toEqual([false, undefined])

  async function expectBackToLeave(where: () => string[]) {
    history.back()
    await expect.poll(where).toEqual(['/list', '/list'])
  }

  test.each([
    ['Back', () => history.back()], ['a push', router => router.push('/list')],
  ])('%s closes a preview', async (_, go) => {
    const { router, where } = await mountRouted(mode)
    await open()
    await go(router)
    await expect.poll(() => [isShown(PREVIEW), isLocked(), ...where()]).toEqual([false, false, '/list', '/list'])
  })

  test.each([
    ['Back', () => history.back()], ['Escape', () => key('Escape')],
  ])('with history, %s closes it unseen by the router, and the next Back leaves the page', async (_, close) => {
    const { router, where } = await mountRouted(mode, { scrollBehavior: () => ({ top: 0 }) })
    const guard = vi.fn()
    router.beforeEach(guard)
    scrollTo(0, 500)
    await open({ history: true })
    await close()
    await isAtRest()
    await settle()
    expect([...where(), scrollY, guard.mock.calls.length]).toEqual(['/form', '/form', 500, 0])
    await expectBackToLeave(where)
  })

  test('previews that follow each other share one entry', async () => {
    const { where } = await mountRouted(mode)
    await open({ history: true })
    const { close } = await open({ history: true })
    close()
    await new Promise(resolve => setTimeout(resolve))
    await open({ history: true })
    await settle(5)
    expect(isShown(PREVIEW)).toBe(true)
    history.back()
    await isAtRest()
    await expectBackToLeave(where)
  })

  test.each(['/other', '/login'])('going to %s as it closes works, and Back takes no extra step', async (path) => {
    const { router, where } = await mountRouted(mode)
    await open({ history: true, onClose: () => router.push(path) })
    await key('Escape')
    await expect.poll(where).toEqual([path, path])
    await settle()
    history.back()
    await expect.poll(where).toEqual(['/form', '/form'])
    await settle()
    await expectBackToLeave(where)
  })

  test('a query that is rewritten under it leaves the address and the route in step', async () => {
    const { router, where } = await mountRouted(mode)
    await open({ history: true })
    await router.replace('/form?q=oak')
    await key('Escape')
    await settle(5)
    expect([router.currentRoute.value.fullPath, location.href.endsWith('?q=oak')]).toEqual(['/form?q=oak', true])
    history.back()
    await expect.poll(() => router.currentRoute.value.fullPath).toBe('/form')
    await expectBackToLeave(where)
  })
})

describe('among other things', () => {
  test('what its own component teleports can be used', async () => {
    const onClick = vi.fn()
    const style = 'position: fixed; top: 50px; left: 50px'
    await openOwn(picture(), () => h(Teleport, { to: 'body' }, h('button', { id: 'save', style, onClick }, 'Save')))
    await click('#save')
    expect([onClick.mock.calls.length, isShown(PREVIEW)]).toEqual([1, true])
  })

  test('over a box, Escape closes it alone', async () => {
    const outcome = await shown(showConfirm('Delete?'))
    await open()
    await key('Escape')
    expect([isShown(PREVIEW), outcome, document.activeElement]).toEqual([false, [], $(part('confirm'))])
  })

  test('it closes with its container, and frees the page', async () => {
    const state = await mountWith('<div><p v-if="on" id="home" /><button>Go</button></div>', { on: true }, {
      global: { plugins: [[Knack, { container: '#home' }]] },
    })
    await open()
    state.on = false
    await expect.poll(() => [isLocked(), isReachable('button')]).toEqual([false, true])
  })

  test('onClose and the focus come at once, while it fades with its picture', async () => {
    addStyles(`${stylesheet} :root { --knack-duration: 60s }`)
    await mountWith('<button id="start">Go</button>')
    $('#start').focus()
    const onClose = vi.fn(focused)
    await open({ onClose })
    await key('+')
    await key('Escape')
    expect([onClose.mock.results[0].value, isReachable('#start'), isLocked()]).toEqual(['start', true, true])
    expect(rect(`${PREVIEW}[data-leaving] img`).width).toBe(600)
    const { close } = await open()
    expect(document.querySelectorAll(PREVIEW).length).toBe(1)
    close()
    for (const each of document.getAnimations()) each.finish()
    await expect.poll(() => [isShown(PREVIEW), isLocked()]).toEqual([false, false])
  })
})
