// The drivers themselves: a test that expects nothing to happen proves little if the input never arrived.
import { expect, test } from 'vitest'
import { $, click, clickScrollbar, drag, isChromium, key, pinch, render, type, wheel } from '../support'

function record(selector, ...types) {
  const events = []
  for (const name of types) $(selector).addEventListener(name, event => events.push(event))
  return events
}

const mountList = (style = '') =>
  render({
    template: `<div id="list" style="overflow: auto; width: 300px; height: 200px; ${style}">
      <p style="height: 900px" /></div>`,
  })

test('the page is 1000 by 700, and a click in its far corner lands there', async () => {
  render({ template: '<div id="all" style="position: fixed; inset: 0" />' })
  const events = record('#all', 'click')
  await click({ x: 990, y: 690 })
  expect([innerWidth, innerHeight]).toEqual([1000, 700])
  expect(events.map(event => [event.isTrusted, event.clientX, event.clientY])).toEqual([[true, 990, 690]])
})

test('the button stays down through a drag', async () => {
  mountList('user-select: none')
  const events = record('#list', 'pointerdown', 'pointerup')
  const moves = record('#list', 'pointermove')
  await drag({ x: 20, y: 20 }, { x: 120, y: 70 })
  expect(events.map(event => [event.type, event.clientX])).toEqual([['pointerdown', 20], ['pointerup', 120]])
  expect(moves.findLast(event => event.clientX > 20 && event.clientX < 120).buttons).toBe(1)
})

test('the wheel scrolls a list, turn after turn', async () => {
  mountList()
  for (const [delta, top] of [[120, 120], [120, 240], [-80, 160]]) {
    await wheel('#list', delta)
    await expect.poll(() => $('#list').scrollTop).toBe(top)
  }
})

test('a press on a scrollbar scrolls', async () => {
  mountList()
  await clickScrollbar('#list')
  await expect.poll(() => $('#list').scrollTop).toBeGreaterThan(0)
})

test('keys type, and a chord moves the focus back', async () => {
  render({ template: '<input id="first"><input id="second">' })
  await click('#second')
  await type('a b')
  await key('Shift+Tab')
  expect($('#second').value).toBe('a b')
  expect(document.activeElement.id).toBe('first')
})

test.runIf(isChromium)('two fingers spread around a centre', async () => {
  mountList('touch-action: none')
  const events = record('#list', 'pointerdown', 'pointerup')
  await pinch('#list', 40, 200)
  expect(events.map(event => `${event.type} ${event.pointerType} ${event.clientX}`).sort())
    .toEqual(['pointerdown touch 130', 'pointerdown touch 170', 'pointerup touch 250', 'pointerup touch 50'])
})
