// The mouse and the keys together, and a select that changes under them.

import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click, key, moveTo, rect, settle, type, wheel } from '../support'
import { active, AWAY, input, LIST, mountField, named, option, shown, text, WOODS } from './select-fixture'

const ROOMS = named(...Array.from({ length: 40 }, (_, index) => `Room ${index}`))
const isInView = label =>
  rect(option(label)).top > rect('ul').top - 1 && rect(option(label)).bottom < rect('ul').bottom + 1

test('a choice by the mouse sends the input no new focus', async () => {
  const { state, model } = await mountField({ template: input('@focus="state.count++"') + LIST, state: { count: 0 } })
  await click('input')
  await click(option('Oak'))
  expect([model.value, state.count]).toEqual(['oak', 1])
})

test('the arrows go on from the hovered option, and a resting mouse does not take them back', async () => {
  await mountField({ options: ROOMS })
  await click('input')
  await moveTo(option('Room 2'))
  for (let step = 0; step < 8; step++) await key('ArrowDown')
  expect(active()).toBe('Room 10')
  await wheel('ul', 400)
  await expect.poll(() => isInView('Room 10')).toBe(false)
  await moveTo(AWAY)
})

test('it opens again at what the mouse chose, and typing goes back to the top', async () => {
  await mountField({ options: ROOMS })
  await click('input')
  option('Room 30').scrollIntoView()
  await click(option('Room 30'))
  await click('input')
  await expect.poll(() => isInView('Room 30')).toBe(true)
  await type('ro')
  expect([text(), active()]).toEqual(['ro', 'Room 0'])
  await expect.poll(() => $('ul').scrollTop).toBe(0)
})

test('hovering the first enabled option, far down, scrolls nothing', async () => {
  await mountField({ options: ROOMS.map((room, index) => ({ ...room, disabled: index < 20 })) })
  await click('input')
  $('ul').scrollTop = option('Room 18').offsetTop - option('Room 0').offsetTop
  const { scrollTop } = $('ul')
  await moveTo(option('Room 20'))
  expect([active(), $('ul').scrollTop]).toEqual(['Room 20', scrollTop])
  await moveTo(AWAY)
})

test('with no options, the keys choose nothing', async () => {
  const { model, sent } = await mountField({ options: [] })
  await click('input')
  await type('a')
  for (const name of ['ArrowDown', 'ArrowUp', 'PageDown', 'End', 'Enter']) await key(name)
  expect([model.value, text(), sent.mock.calls]).toEqual([undefined, 'a', []])
})

test.each(['its option', 'a fieldset'])('disabled by %s in mid-word, it closes and shows its label', async (way) => {
  const isOff = ref(false)
  const { model } = await mountField({
    model: ref('ash'),
    state: { isOff },
    template: `<fieldset :disabled="${way === 'a fieldset'} && state.isOff">${input()}${LIST}</fieldset>`,
    disabled: () => way === 'its option' && isOff.value,
  })
  await click('input')
  await type('oa')
  isOff.value = true
  await settle()
  expect([shown(), text(), model.value]).toEqual([[], 'Ash', 'ash'])
})

test('disabled by its own choice, it lets the focus go on', async () => {
  const model = ref()
  await mountField({ model, template: `${input()}${LIST}<input id="next">`, disabled: () => !!model.value })
  await click('input')
  await click(option('Oak'))
  await click('#next')
  expect([document.activeElement.id, shown()]).toEqual(['next', []])
})

test('the active option stays as the options are fetched anew', async () => {
  const options = ref(WOODS)
  await mountField({ options })
  await click('input')
  await key('ArrowDown')
  await key('ArrowDown')
  options.value = named('Alder', 'Ash', 'Oak')
  await settle()
  expect(active()).toBe('Oak')
})

test.each([true, false])('in a label, a click on its text opens it and leaves it open (%s)', async (filterable) => {
  await mountField({ filterable, template: `<label><b>Wood</b>${input()}${LIST}</label>` })
  await click('b')
  expect(shown()).toHaveLength(4)
})

test('a server gets the query with its accents', async () => {
  const queries = []
  const { s } = await mountField({ search: query => (queries.push(query), { options: [], hasMore: false }) })
  s.query = 'Äiti'
  await expect.poll(() => queries).toEqual(['Äiti'])
})

test.each([
  ['istanbul', 'İstanbul'], ['ISPARTA', 'Isparta'], ['koln', 'Köln'], ['כספ', 'כסף'], ['١٢', 'Room 12'],
  ['12', 'غرفة ١٢'], ['مدرسه', 'مدرسة'], ['cote d ivoire', 'Côte d’Ivoire'], ['guinea bissau', 'Guinea-Bissau'],
  ['redoak', 'Red oak'], ['t-shirt', 'T shirt'],
])('%s finds %s', async (query, label) => {
  const { s } = await mountField({ options: named('Other', label) })
  s.query = query
  expect(s.visibleOptions.map(each => each.label)).toEqual([label])
})
