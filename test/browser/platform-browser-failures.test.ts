import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { stopAll } from '../../core/dom/listen'
import { observeSize } from '../../core/dom/observeSize'
import { fillWindow } from '../../core/layer/fillWindow'
import { openModal } from '../../core/layer/openModal'
import { showDialog } from '../../core/layer/showDialog'
import { showLayer } from '../../core/layer/showLayer'
import { keepInTopLayer } from '../../core/layer/topLayerBox'
import { createMask } from '../../core/loading/createMask'
import { lockScroll } from '../../core/stack/modal/scrollLock'
import { $, captureConsole, key, settle } from '../support'
import { focused } from './layer-fixture'
import { addMarkup, replace } from './platform-browser-fixture'

const failure = new Error('Refused')

function fail(): never {
  throw failure
}

function ask() {}
const openLayer = (el: HTMLElement) => showLayer({ el, isModal: true, zIndex: () => 1, ignore: [], wants: {}, ask })
const openDialog = (el: HTMLDialogElement) => showDialog(el, true, ask)

/** Shows a mask as a caller must: one that was made and then fails to show is stopped. */
function showMask(el: Element) {
  const mask = createMask(el, 'Loading')
  try {
    mask.set({ look: { label: 'Loading' }, block: true })
  }
  finally {
    mask.stop()
  }
}

/** Checks that starting throws, and that neither the markup nor the keyboard shows a trace of it. */
async function expectRollback(start: () => unknown, error: unknown) {
  const before = document.body.outerHTML
  $('#first').focus()
  expect(start).toThrow(error as Error)
  await settle(1)
  expect(document.body.outerHTML).toBe(before)
  expect([document.documentElement.getAttribute('style'), document.getAnimations()]).toEqual([null, []])

  const onEscape = vi.fn((event: KeyboardEvent) => event.defaultPrevented)
  document.addEventListener('keydown', onEscape, { once: true })
  await key('Escape')
  expect(onEscape).toHaveReturnedWith(false)
  await key('Tab')
  expect(focused()).toBe('second')
}

const PAGE = `<input id="first"><input id="second"><section><p>Text</p></section>
  <dialog><button autofocus>In</button></dialog>`

describe('a browser call that throws leaves the page as it was', () => {
  test.each([
    ['showModal', 'a modal dialog', HTMLDialogElement, () => openDialog($('dialog'))],
    ['showPopover', 'a service\'s dialog', HTMLElement, () => openModal($('dialog'), { ask })],
    ['showPopover', 'a full-screen mask', HTMLElement, () => showMask(document.body)],
    ['focus', 'a modal layer', HTMLElement, () => openLayer($('section'))],
    ['animate', 'a full-screen mask', Element, () => showMask(document.body)],
    ['animate', 'a mask', Element, () => showMask($('section'))],
    ['showPopover', 'a box in the top layer', HTMLElement, () => keepInTopLayer(document, () => $('section'), vi.fn())],
    ['setAttribute', 'a scroll lock', Element, () => lockScroll(document)],
    ['getAnimations', 'an element that fills the window', Element, () => fillWindow($('section'), 1)],
  ])('%s, for %s', async (call, _, { prototype }, start) => {
    addMarkup(PAGE)
    await expectRollback(() => {
      const restore = replace(prototype, call, { value: fail })
      try {
        start()
      }
      finally {
        restore()
      }
    }, failure)
  })

  test('showModal, for a dialog that is open already, which stays open', async () => {
    addMarkup(PAGE)
    $('dialog').setAttribute('open', '')
    await expectRollback(() => openDialog($('dialog')), DOMException)
  })

  test('showModal, for a dialog that is not in the document', async () => {
    addMarkup(PAGE)
    await expectRollback(() => openDialog(document.createElement('dialog')), DOMException)
  })
})

test('every clean-up runs though one throws, and the error follows', () => {
  const last = vi.fn()
  const stops = [fail, last]
  expect(() => stopAll(stops)).toThrow(failure)
  expect([last.mock.calls.length, stops.length]).toEqual([1, 0])
})

test('a size listener that throws is reported, and the others still hear', async () => {
  addMarkup(PAGE)
  const messages = captureConsole()
  const listener = vi.fn()
  onTestFinished(observeSize($('#first'), 'border-box', fail))
  for (const id of ['#first', '#second']) onTestFinished(observeSize($(id), 'border-box', listener))
  await expect.poll(() => listener.mock.calls.map(([entry]) => entry.target.id)).toEqual(['first', 'second'])
  expect(messages.join()).toContain('Refused')
})
