// A select's list with more in it than labels, and keys that are held.

import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click, key, moveTo, rect, settle } from '../support'
import { active, input, LIST, mountField, named, option, shown } from './select-fixture'

const CHECKED = LIST.replace('{{', '<input type="checkbox" :checked="s.selectedOptions.includes(option)">{{')
const withHeader = markup => input() + LIST.replace('<li', `<li>${markup}</li><li`)
const tickOf = label => $('input', option(label))

/** No driver holds a key. Gives whether the browser would go on to act on it. */
function repeat(name) {
  return $('input').dispatchEvent(new KeyboardEvent('keydown', { key: name, repeat: true, cancelable: true }))
}

test('a checkbox in an option shows what is chosen, also at the limit', async () => {
  const { model } = await mountField({ template: input() + CHECKED, multiple: true, multipleLimit: 1, model: ref([]) })
  await click('input')
  for (const [label, chosen] of [['Oak', ['oak']], ['Ash', ['oak']], ['Oak', []]]) {
    await click(tickOf(label))
    await settle(1)
    expect([model.value, tickOf('Oak').checked, tickOf('Ash').checked]).toEqual([chosen, chosen.length > 0, false])
  }
})

test.each([
  ['beside the options is followed', withHeader('<a href="#more">More</a>'), false],
  ['that is an option only chooses', input() + LIST.replace('{{ option.label }}', '<a href="#">$&</a>'), true],
])('a link %s', async (_, template, isCancelled) => {
  await mountField({ template })
  await click('input')
  const heard = []
  $('form').addEventListener('click', (event) => {
    heard.push(event.defaultPrevented)
    event.preventDefault()
  })
  await click('a')
  expect(heard).toEqual([isCancelled])
})

test('a field in the list takes the focus, and the list stays', async () => {
  await mountField({ template: withHeader('<input id="own">') })
  await click('input')
  await click('#own')
  expect([document.activeElement.id, shown().length]).toEqual(['own', 4])
})

test.each([[true, ['ash']], [false, 'ash']])('a held Enter chooses once and sends nothing (multiple: %s)', async (
  multiple, chosen,
) => {
  const { model } = await mountField({ multiple })
  await click('input')
  await key('ArrowDown')
  await key('Enter')
  expect([repeat('Enter'), model.value]).toEqual([false, chosen])
})

test('the list stays as its own use changes the path, and closes on Back', async () => {
  await mountField()
  await click('input')
  await key('ArrowDown')
  const start = location.href
  history.pushState(null, '', '/search')
  await settle(8)
  expect(shown()).toHaveLength(4)
  history.back()
  await expect.poll(() => [location.href, shown()]).toEqual([start, []])
})

test('the keys bring an option clear of a sticky heading, by the list\'s scroll padding', async () => {
  const heading = '<li style="position: sticky; top: 0; height: 30px">Woods</li><li'
  const list = LIST.replace('<li', heading).replace('margin: 0', 'margin: 0; scroll-padding-top: 30px')
  await mountField({ template: input() + list, options: named(...'abcdefghijklmnop') })
  await click('input')
  for (const name of ['End', 'PageUp']) await key(name)
  await expect.poll(() => Math.round(rect('[data-active]').top - rect('ul').top)).toBe(30)
})

test('a mouse that rested where the list opens does not take the keys\' option as that scrolls', async () => {
  await moveTo({ x: 50, y: 60 })
  await mountField({ options: named(...'abcdefghijklmnop') })
  $('input').focus()
  for (const name of ['ArrowDown', 'End']) await key(name)
  await settle(12)
  expect(active()).toBe('p')
})
