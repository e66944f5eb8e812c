import { ElDialog, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { describe, expect, test } from 'vitest'
import { $, click, key, rect, settle } from '../support'
import { box, focused, mountWith } from './layer-fixture'
import 'element-plus/dist/index.css'

async function trailOf(chords: string[], read = focused) {
  const trail = []
  for (const chord of chords) {
    await key(chord)
    trail.push(read())
  }
  return trail.join(' ')
}

const modal = (content = '<input id="in">', style = '') =>
  `<KnackLayer id="modal" v-model:open="open" modal style="${box(300, 100)}; ${style}">${content}</KnackLayer>`

describe('when a modal closes', () => {
  const opener = (attributes: string) => `<button id="opener" ${attributes} @click="open = true">Open</button>`

  test.each([
    ['removed', opener('v-if="!isDone"')],
    ['removed with its row', `<p v-if="!isDone"><input>${opener('')}</p>`],
    ['disabled', opener(':disabled="isDone"')],
    ['hidden', opener('v-show="!isDone"')],
  ].flatMap(([how, markup]) => [[how, 'after a field', `<input>${markup}`], [how, 'first on the page', markup]]))(
    'and its opener is %s (%s), the focus is kept and Tab goes to what followed',
    async (_, __, markup) => {
      const content = '<button id="done" @click="open = false; isDone = true">Done</button>'
      await mountWith(`<main>${markup}<input id="next"><input></main>${modal(content)}`, { open: false, isDone: false })
      await click('#opener')
      await click('#done')
      expect(document.activeElement).not.toBe(document.body)
      expect([await trailOf(['Tab']), $('main').hasAttribute('tabindex')]).toEqual(['next', false])
    },
  )

  test('and it was opened from another library\'s menu, the focus goes to that menu\'s button', async () => {
    await mountWith(`<input><ElDropdown trigger="click"><button class="more">More</button><template #dropdown>
      <ElDropdownMenu><ElDropdownItem class="edit" @click="open = true">Edit</ElDropdownItem></ElDropdownMenu>
      </template></ElDropdown><input>${modal()}`, { open: false }, {}, { ElDropdown, ElDropdownItem, ElDropdownMenu })
    await click('.more')
    await expect.poll(() => rect('.edit').height).toBeGreaterThan(28)
    await click('.edit')
    await expect.poll(() => rect('.edit').height).toBe(0)
    await key('Escape')
    expect(document.activeElement).toBe($('.more'))
  })

  test('and another library\'s dialog has opened meanwhile, the focus does not go behind that', async () => {
    const state = await mountWith(`${opener('')}${modal()}
      <ElDialog v-model="other" transition="none" append-to-body><input></ElDialog>`,
    { open: false, other: false }, {}, { ElDialog })
    await click('#opener')
    let wasBehind = false
    $('#opener').onfocus = () => {
      wasBehind = true
    }
    Object.assign(state, { other: true, open: false })
    await settle()
    expect([wasBehind, $('.el-overlay-dialog').matches(':focus-within')]).toEqual([false, true])
  })
})

describe('in a modal', () => {
  const radios = '<input type="radio" name="r" id="r1"><input type="radio" name="r" id="r2" checked>'
    + '<input type="radio" name="r" id="r3">'

  test.each([
    ['a radio group at the end', `<input id="a">${radios}`, 'r2 a r2 a'],
    ['a radio group at the start', `${radios}<input id="a">`, 'a r2 a r2'],
    ['an order of its own', '<input id="a"><input id="b" tabindex="1">', 'a b a b'],
  ])('with %s, Tab goes round', async (_, content, expected) => {
    await mountWith(`<input>${modal(content)}<input>`, { open: true })
    await settle()
    expect(await trailOf(['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab'])).toBe(expected)
  })

  test('Tab comes round from an iframe at the end', async () => {
    await mountWith(modal('<input id="a"><iframe srcdoc="<input>" />'), { open: true })
    await expect.poll(() => $<HTMLIFrameElement>('iframe').contentDocument.querySelector('input')).toBeTruthy()
    await click($('input', $<HTMLIFrameElement>('iframe').contentDocument))
    expect(await trailOf(['Tab'])).toBe('a')
  })

  test('Tab stays inside after the focused button has removed itself', async () => {
    const content = '<input id="a"><button id="gone" v-if="on" @click="on = false">Go</button>'
    await mountWith(`<input>${modal(content)}`, { open: true, on: true })
    await click('#gone')
    expect(await trailOf(['Tab'])).toBe('a')
  })

  test('a long text with a button at its end starts at the top', async () => {
    const content = '<p style="height: 2000px">Terms</p><button id="ok">OK</button>'
    await mountWith(modal(content, 'max-height: 400px; overflow: auto'), { open: true })
    await settle()
    expect([$('#modal').scrollTop, focused(), await trailOf(['Tab'])]).toEqual([0, 'modal', 'ok'])
  })
})

describe.each(['the page', 'a shadow root', 'a modal'])('a teleported layer opened in %s', (where) => {
  async function open(props: string) {
    const host = document.body.appendChild(document.createElement('div'))
    const root = where === 'a shadow root' ? host.attachShadow({ mode: 'open' }) : host
    const body = `<input id="first"><button id="opener" @click="menu = true">Open</button><input id="next">
      <KnackLayer v-model:open="menu" ${props} style="${box(600, 50)}"><input id="a"><input id="b"></KnackLayer>`
    const state = await mountWith(where === 'a modal' ? modal(body) : `<main>${body}</main>`,
      { open: true, menu: false }, { attachTo: root.appendChild(document.createElement('div')) })
    await settle()
    $('#opener', where === 'a modal' ? document : root).focus()
    await key('Enter')
    return state
  }
  const deepFocus = () => (document.activeElement.shadowRoot ?? document).activeElement.id

  test('comes after its opener, in both directions', async () => {
    await open('')
    expect(await trailOf(['Tab', 'Tab', 'Tab', ...Array(4).fill('Shift+Tab')], deepFocus))
      .toBe('a b next b a opener first')
  })

  test('with `focus` closes as Tab leaves it', async () => {
    const state = await open('focus')
    expect([await trailOf(['Tab', 'Tab'], deepFocus), state.menu]).toEqual(['a b', true])
    expect([await trailOf(['Tab'], deepFocus), state.menu]).toEqual(['next', false])
  })
})
