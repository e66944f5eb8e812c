import { expect, test } from 'vitest'
import { overrideStyle } from '../../core/dom/overrideStyle'
import { $, settle } from '../support'
import { mountWith } from './layer-fixture'
import { addMarkup } from './platform-browser-fixture'

test.each([
  ['an object', { top: '1px', left: '1px' }, { top: '2px' }, 'top: 2px;'],
  ['a string', 'top: 1px; left: 1px', 'top: 2px', 'top: 2px;'],
  ['a string that goes', 'top: 1px', null, null],
])('held styles outlast a :style that is %s, and its latest values come back', async (_, style, next, expected) => {
  const state = await mountWith('<p :style="style" />', { style })
  const setStyles = overrideStyle($('p'))
  setStyles({ top: '50px', left: '60px' })
  state.style = next
  await settle(1)
  expect([$('p').style.top, $('p').style.left]).toEqual(['50px', '60px'])
  setStyles()
  expect($('p').getAttribute('style')).toBe(expected)
})

test.each([
  ['the earlier', 0, '2px'],
  ['the later', 1, '1px'],
])('of two holders %s lets go first: the other holds on, and no attribute is left', (_, first, remaining) => {
  addMarkup('<p></p>')
  const holders = [overrideStyle($('p')), overrideStyle($('p'))]
  holders.forEach((setStyles, index) => setStyles({ top: `${index + 1}px` }))
  expect($('p').style.top).toBe('2px')
  holders[first]()
  expect($('p').style.top).toBe(remaining)
  holders[1 - first]()
  expect($('p').hasAttribute('style')).toBe(false)
})

test('a value written just before the release is kept', () => {
  addMarkup('<p style="top: 1px"></p>')
  const setStyles = overrideStyle($('p'))
  setStyles({ top: '50px' })
  $('p').style.top = '2px'
  setStyles()
  expect($('p').style.cssText).toBe('top: 2px;')
})

test.each(['margin: 3px', 'margin: 3px !important', 'margin: var(--gap)'])('"%s" comes back whole', (own) => {
  addMarkup(`<p style="${own}"></p>`)
  const setStyles = overrideStyle($('p'))
  setStyles({ 'margin-top': '1px' })
  setStyles({ 'margin-top': '2px', 'margin-left': '4px' })
  setStyles({ 'margin-top': '5px', 'margin-left': '4px' })
  expect([$('p').style.marginTop, $('p').style.marginLeft]).toEqual(['5px', '4px'])
  setStyles()
  expect($('p').style.cssText).toBe(`${own};`)
})
