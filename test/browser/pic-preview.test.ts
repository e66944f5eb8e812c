import { ElDialog } from 'element-plus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createSSRApp, h, inject, nextTick, ref, useTemplateRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { showPicPreview, usePicPreview } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import {
  $, captureConsole, click, drag, expectNear, isChromium, isWebKit, key, pinch, rect, render, settle, swipe, tap, wheel,
} from '../support'
import { expectAccessible } from '../support/axe'
import { focused, isLocked, isReachable, mountWith } from './layer-fixture'

const picture = (fill: string, width = 400, height = 300) => `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`
  + `<rect width="100%" height="100%" fill="${fill}"/></svg>`)}`
const [red, green, blue] = ['red', 'green', 'blue'].map(fill => picture(fill))
const broken = 'data:image/png,broken'

const DIALOG = '[data-knack-pic-preview]'
const IMAGE = `${DIALOG} img`
const BACKDROP = { x: 60, y: 200 }
const button = (name: string) => `[data-knack-pic-button=${name}]`
const shown = () => document.querySelector<HTMLImageElement>(IMAGE)?.src
const status = () => $('[data-knack-pic-status]').dataset.knackPicStatus
const attributesOf = (el: Element) => Object.fromEntries([...el.attributes].map(({ name, value }) => [name, value]))

async function open(source) {
  const handle = showPicPreview(source)
  onTestFinished(handle.close)
  await expect.poll(status).not.toBe('loading')
  return handle
}

/** Which part of the picture is at a point of the window, in its own pixels. */
function partAt({ x, y }, image = IMAGE) {
  const box = rect(image)
  return [(x - box.x) / box.width * 400, (y - box.y) / box.height * 300].map(Math.round)
}

describe('the viewer', () => {
  test('a large picture is fitted, and a click beside it closes once and frees the page', async () => {
    const onClose = vi.fn()
    const { close } = await open({ imageUrl: picture('red', 4000, 1000), background: 'rgb(1, 2, 3)', onClose })
    expect(rect(IMAGE).toJSON()).toMatchObject({ x: 0, y: 225, width: 1000, height: 250 })
    expect([isLocked(), getComputedStyle($(DIALOG)).backgroundColor]).toEqual([true, 'rgb(1, 2, 3)'])
    await click(IMAGE)
    expect(shown()).toBeDefined()
    await click(BACKDROP)
    expect([shown(), isLocked()]).toEqual([undefined, false])
    close()
    expect(onClose.mock.calls).toEqual([[0]])
  })

  test.runIf(isChromium)(
    'the wheel and a pinch keep the point under the pointer, and a pinch is no swipe', async () => {
    await open([red, green])
    const point = { x: 620, y: 270 }
    const part = partAt(point)
    await wheel(point, -200)
    expect([rect(IMAGE).width, partAt(point)]).toEqual([600, part])
    await pinch(point, 100, 200)
    expectNear(rect(IMAGE).width, 1200)
    expect(partAt(point)).toEqual(part)
    await pinch(point, 400, 40)
    expect([shown(), rect(IMAGE).x, rect(IMAGE).width]).toEqual([red, 300, 400])
  })

  // The other drivers have no double click.
  test.runIf(isChromium)(
    'buttons, keys and a double click zoom within limits, and the next picture starts fitted', async () => {
    await open([red, green])
    const widths = []
    for (const act of [
      () => click(button('zoomIn')), () => key('+'), () => key('ArrowDown'), () => key('0'), () => key('-'),
    ]) {
      await act()
      widths.push(rect(IMAGE).width)
    }
    expect(widths).toEqual([600, 900, 600, 400, 400])
    await userEvent.dblClick($(IMAGE))
    expect(rect(IMAGE).width).toBe(1000)
    for (let times = 0; times < 9; times++) $(button('zoomIn')).click()
    await nextTick()
    expect(rect(IMAGE).width).toBe(3200)
    await key('ArrowRight')
    await expect.poll(() => [shown(), rect(IMAGE).width]).toEqual([green, 400])
  })

  test('panning is bounded, and a drag that ends on the backdrop neither closes nor turns', async () => {
    await open([red, green])
    await key('+')
    await drag({ x: 500, y: 350 }, { x: 530, y: 370 })
    expect(rect(IMAGE).toJSON()).toMatchObject({ x: expect.closeTo(230), y: expect.closeTo(145) })
    await key('Shift+ArrowRight')
    expectNear(rect(IMAGE).x, 150)
    await drag(IMAGE, { x: 990, y: 600 })
    await drag(BACKDROP, { x: 160, y: 200 })
    expect([shown(), rect(IMAGE).x, rect(IMAGE).y]).toEqual([red, 300, 200])
  })

  test.runIf(isChromium).each([['ltr', [green, blue, red, blue]], ['rtl', [blue, green, blue, green]]])(
    'a swipe, the arrows and the buttons go round the list in %s', async (dir, expected) => {
      document.documentElement.dir = dir
      await open([red, green, blue])
      const seen = []
      for (const act of [
        () => swipe(IMAGE, { x: 300, y: 360 }),
        () => key('ArrowRight'),
        () => click(button('next')),
        () => click(button('previous')),
      ]) {
        await act()
        seen.push(shown())
      }
      expect(seen).toEqual(expected)
    })

  test('a failed picture says so, the others stay reachable, and its late error changes nothing', async () => {
    await open({ images: [green, broken], index: 1, loop: false })
    const failed = $(IMAGE)
    expect($('[data-knack-pic-status]').textContent).toBe('This picture could not be loaded')
    await key('ArrowRight')
    expect(shown()).toBe(broken)
    await key('ArrowLeft')
    await expect.poll(status).toBe('loaded')
    const loaded = $(IMAGE)
    failed.dispatchEvent(new Event('error'))
    await nextTick()
    expect(status()).toBe('loaded')
    await key('ArrowRight')
    await expect.poll(status).toBe('error')
    loaded.dispatchEvent(new Event('load'))
    await nextTick()
    expect(status()).toBe('error')
  })

  test('its keys and wheel leave the page where it is, and Tab stays inside', async () => {
    await mountWith('<div style="height: 3000px; width: 3000px" />')
    scrollTo(100, 500)
    await open([red, green])
    await click(IMAGE)
    for (const name of ['ArrowDown', 'ArrowRight', 'PageDown', 'End', ' ']) await key(name)
    await wheel(BACKDROP, 300)
    expect([shown(), scrollX, scrollY]).toEqual([green, 100, 500])
    await key('Shift+Tab')
    expect(document.activeElement).toBe($(button('zoomIn')))
    await key('Tab')
    expect(document.activeElement).toBe($(button('close')))
  })

  test('a second preview replaces the first, whose close() then does nothing', async () => {
    const first = await open(red)
    await open(green)
    first.close()
    expect([document.querySelectorAll(DIALOG).length, shown()]).toEqual([1, green])
  })

  // WebKit gives the drawn size of an SVG as its natural one.
  test.skipIf(isWebKit)(
    'a picture with no size of its own is fitted, and a tall one zooms to its natural size', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"/>'
    const sizeless = `data:image/svg+xml,${encodeURIComponent(svg)}`
    await open([sizeless, picture('red', 1000, 14000)])
    expect(rect(IMAGE).toJSON()).toMatchObject({ width: 1000, height: 500 })
    await key('ArrowRight')
    await expect.poll(status).toBe('loaded')
    for (let times = 0; times < 9; times++) $(button('zoomIn')).click()
    await nextTick()
    expectNear(rect(IMAGE).width, 1000)
  })

  test('bad input is named, and the good pictures still show', async () => {
    const said = captureConsole()
    showPicPreview(undefined).close()
    showPicPreview([])
    expect([shown(), isLocked()]).toEqual([undefined, false])
    await open({ images: [red, null], index: 'last' })
    expect(shown()).toBe(red)
    await key('ArrowRight')
    expect(status()).toBe('error')
    expect(said).toEqual(
      ['no picture to show', '"images" is null', '"index" is "last"'].map(text => expect.stringContaining(text)),
    )
  })

  test('$picPreview draws the app\'s own component, which sees its provides', async () => {
    const picPreview = {
      props: ['viewer', 'close'],
      setup: props => () => [
        h('img', props.viewer.imageProps),
        h('button', { id: 'own', onClick: props.close }, `${inject('word')} ${props.viewer.index}`),
      ],
    }
    await mountWith('<button id="go" @click="$picPreview(list)">Go</button>', { list: [red, green] }, {
      global: { plugins: [[Knack, { components: { picPreview } }]], provide: { word: 'Picture' } },
    })
    await click('#go')
    await key('ArrowRight')
    expect([shown(), $('#own').textContent]).toEqual([green, 'Picture 1'])
    await click('#own')
    expect([shown(), focused()]).toEqual([undefined, 'go'])
  })
})

describe('the directive', () => {
  test('an image opens by keyboard, follows its value, and gets its attributes back', async () => {
    const state = await mountWith(
      '<img id="a" v-pic-preview="value" :src="red" alt="" tabindex="2">',
      { red, value: undefined },
      {
        global: { plugins: [[Knack, { labels: { viewPicture: 'Agrandir' } }]] },
      },
    )
    expect(attributesOf($('#a'))).toMatchObject({ 'tabindex': '2', 'role': 'button', 'aria-label': 'Agrandir' })
    await key('Tab')
    await key('Enter')
    expect(shown()).toBe(red)
    await key('Escape')
    state.value = green
    await key(' ')
    expect(shown()).toBe(green)
    state.value = false
    await click('#a')
    expect([shown(), attributesOf($('#a'))]).toEqual([undefined, { id: 'a', src: red, alt: '', tabindex: '2' }])
  })

  test.runIf(isChromium)(
    'a gallery opens at the tapped image, follows changes, and leaves out linked and hidden ones', async () => {
    const state = await mountWith(`<div v-pic-preview><a href="#away" @click.prevent>
      <img id="linked" :src="red" width="50"></a><img :src="red" hidden>
      <img v-for="(item, at) in list" :id="'i' + at" v-bind="item" width="50"></div>`,
      { red, list: [{ src: red, alt: '' }] })
    const first = $('#i0')
    first.focus()
    state.list = [{ src: blue, alt: 'Blue' }, { 'src': red, 'data-preview-src': green, 'alt': 'Green' }]
    await click('#linked')
    expect([shown(), $('#linked').role, $('#i1').role, first.ariaLabel]).toEqual([undefined, null, 'button', null])
    await tap('#i1')
    await expect.poll(shown).toBe(green)
    expect([$<HTMLImageElement>(IMAGE).alt, $('[data-knack-pic-tools] span').textContent]).toEqual(['Green', ' 2 / 2 '])
    await key('ArrowLeft')
    expect(shown()).toBe(blue)
    await key('Escape')
    state.list = []
    await settle(1)
    expect(first.role).toBeNull()
  })

  // The other drivers have no double click.
  test.runIf(isChromium)('a double click on a thumbnail leaves the preview open', async () => {
    await mountWith('<img id="a" v-pic-preview :src="red" width="50">', { red })
    await userEvent.dblClick($('#a'))
    expect(shown()).toBe(red)
  })

  test('a link around the image opens the preview instead, unless it has words of its own', async () => {
    await mountWith(`<a id="bare" href="#bare"><img v-pic-preview :src="red" width="50"></a>
      <button id="card" @click="$event.target.id = 'used'"><img v-pic-preview :src="green" width="50"> Buy</button>
      <button id="words" v-pic-preview="blue">Show</button>`, { red, green, blue })
    const seen = []
    for (const id of ['bare', 'card', 'words']) {
      $(`#${id}`).focus()
      await key('Enter')
      seen.push(shown())
      await key('Escape')
    }
    expect([seen, location.hash, $('#used').tagName, $('#bare img').role])
      .toEqual([[red, undefined, blue], '', 'BUTTON', null])
  })

  test('the preview closes when KeepAlive puts its page away, and opens again on return', async () => {
    const Page = { template: '<img id="a" v-pic-preview :src="red">', data: () => ({ red }) }
    const state = await mountWith('<KeepAlive><Page v-if="here" /></KeepAlive>', { here: true }, {}, { Page })
    await click('#a')
    state.here = false
    await expect.poll(() => [shown(), isLocked()]).toEqual([undefined, false])
    state.here = true
    await nextTick()
    await click('#a')
    expect(shown()).toBe(red)
  })

  const thumbnail = '<img id="a" v-pic-preview :src="red" width="80">'
  test.each([
    [
      'a native dialog',
      `<dialog :ref="el => el && $nextTick(() => el.open || el.showModal())"
        @close="open = false">${thumbnail}</dialog>`,
    ],
    [
      'a modal layer',
      `<KnackLayer v-model:open="open" modal style="position: fixed; top: 0">${thumbnail}</KnackLayer>`,
    ],
    [
      'a layer that a click outside closes',
      `<KnackLayer v-model:open="open" style="position: fixed; top: 0">${thumbnail}</KnackLayer>`,
    ],
    ['an el-dialog', `<ElDialog v-model="open">${thumbnail}</ElDialog>`],
  ])('opened from %s, the first Escape closes the preview alone', async (_, template) => {
    const state = await mountWith(template, { red, open: true }, {}, { ElDialog })
    await expect.poll(() => isReachable('#a')).toBe(true)
    await click('#a')
    await click(button('zoomIn'))
    expect(rect(IMAGE).width).toBe(600)
    await key('Escape')
    expect([shown(), state.open, focused(), isReachable('#a')]).toEqual([undefined, true, 'a', true])
    await key('Escape')
    await expect.poll(() => state.open).toBe(false)
  })

  test('it is usable over browser fullscreen', async () => {
    await mountWith(
      `<div id="full"><button id="go" @click="$el.requestFullscreen()">Go</button>${thumbnail}</div>`,
      { red },
    )
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen())
    await click('#go')
    await expect.poll(() => document.fullscreenElement?.id).toBe('full')
    await click('#a')
    await click(button('close'))
    expect([shown(), focused(), document.fullscreenElement?.id]).toEqual([undefined, 'a', 'full'])
  })

  test.each([['with', stylesheet], ['without', '']])('axe finds nothing %s the stylesheet', async (_, css) => {
    document.body.appendChild(document.createElement('style')).textContent = css
    await mountWith(
      '<div v-pic-preview><img id="a" :src="red" alt=""><img :src="broken" alt="Lost"><img :src="red"></div>',
      { red, broken },
    )
    await expectAccessible()
    await click('#a')
    await expectAccessible()
    await key('ArrowRight')
    await expectAccessible()
  })
})

describe('the composable', () => {
  const template = `<div id="stage" ref="stage" tabindex="0"
    style="position: relative; overflow: hidden; margin: 50px; height: 400px">
    <img v-bind="imageProps"></div>`

  test('it works on a stage in the page, follows its options, and lets go when stopped', async () => {
    const [images, index] = [ref([red, green, blue]), ref(0)]
    let viewer
    render({
      template,
      setup() {
        viewer = usePicPreview(useTemplateRef('stage'), { images, index })
        return { ...viewer }
      },
    })
    await expect.poll(() => viewer.status.value).toBe('loaded')
    const point = { x: 400, y: 200 }
    const part = partAt(point, 'img')
    await wheel(point, -200)
    expect([viewer.scale.value, partAt(point, 'img')]).toEqual([1.5, part])
    images.value = [...images.value, red]
    expect(viewer.scale.value).toBe(1.5)
    index.value = 2
    await nextTick()
    expect($<HTMLImageElement>('img').src).toBe(blue)
    images.value = [red, green]
    await expect.poll(() => [viewer.index.value, viewer.status.value]).toEqual([1, 'loaded'])
    viewer.stop()
    await wheel(point, -200)
    expect([viewer.scale.value, $('#stage').style.touchAction]).toEqual([1, ''])
  })

  test('a picture that loaded before hydration counts as loaded', async () => {
    let viewer
    const stage = ref()
    const page = {
      setup() {
        viewer = usePicPreview(stage, { images: red })
        return () => h('div', { ref: stage }, h('img', viewer.imageProps.value))
      },
    }
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = await renderToString(createSSRApp(page))
    await $<HTMLImageElement>('img').decode()
    await settle(1)
    const app = createSSRApp(page)
    app.mount(host)
    onTestFinished(() => app.unmount())
    expect(viewer.status.value).toBe('loaded')
  })
})
