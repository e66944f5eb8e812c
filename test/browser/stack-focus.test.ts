import { ElDialog, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { describe, expect, test } from 'vitest'
import { showConfirm } from 'vue-knack'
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
    await expect.poll(() => document.activeElement).toBe($('.more'))
  })

  test('and the menu that it was opened from is still fading, the focus goes to that menu\'s button', async () => {
    await mountWith(`<component is="style">.v-leave-active { transition: opacity 60s } .v-leave-to { opacity: 0 }
      </component><button id="more" aria-haspopup="menu" aria-controls="menu">More</button>
      <Transition><div v-show="isListed" id="menu" role="menu">
      <button id="edit" @click="open = true; isListed = false">Edit</button></div></Transition>${modal()}`,
    { open: false, isListed: true })
    await click('#edit')
    await key('Escape')
    expect(focused()).toBe('more')
  })

  test('under another library\'s dialog, the focus does not go behind that', async () => {
    const state = await mountWith(`${opener('')}${modal()}
      <ElDialog v-model="other" transition="none" append-to-body><input id="theirs"><input id="last"></ElDialog>`,
    { open: false, other: false }, {}, { ElDialog })
    await click('#opener')
    state.other = true
    await settle()
    await click('#theirs')
    expect(await trailOf(['Tab'])).toBe('last')
    state.open = false
    await settle()
    expect(focused()).toBe('last')
  })

  test.each([
    ['alone', `<p>${opener(':key="+isDone"')}</p>`],
    ['with its whole list', `<ul><li v-for="n in 3" :key="n + '' + isDone">
      <button :class="'row' + n" @click="open = true">Open</button></li></ul>`],
  ])('and its opener has been rendered anew %s, the new one gets the focus', async (_, markup) => {
    const state = await mountWith(`<input>${markup}${modal()}`, { open: false, isDone: false })
    await click('#opener, .row2')
    state.isDone = true
    await key('Escape')
    expect(document.activeElement).toBe($('#opener, .row2'))
  })

  test('on Enter in a field, the same key does not press the opener', async () => {
    const state = await mountWith(opener('') + modal('<input @keydown.enter="open = false">'), { open: false })
    await click('#opener')
    await key('Enter')
    expect([state.open, focused()]).toEqual([false, 'opener'])
    await key('Enter')
    expect(state.open).toBe(true)
  })

  test('the focus goes back to a field in an iframe', async () => {
    const state = await mountWith(`<iframe srcdoc="<input><input id=field>" />${modal()}`, { open: false })
    const inner = () => $<HTMLIFrameElement>('iframe').contentDocument
    await expect.poll(() => inner().querySelector('#field')).toBeTruthy()
    await click($('#field', inner()))
    state.open = true
    await settle()
    await key('Escape')
    expect([document.activeElement.localName, inner().activeElement.id]).toEqual(['iframe', 'field'])
  })

  test('the focus goes back into a custom element, and nothing scrolls', async () => {
    const state = await mountWith(`<div id="host" /><p style="height: 3000px" />${modal()}`, { open: false })
    const root = $('#host').attachShadow({ mode: 'open' })
    root.innerHTML = '<input><input id="field">'
    $('#field', root).focus()
    scrollTo(0, 900)
    state.open = true
    await settle()
    await key('Escape')
    expect([root.activeElement?.id, scrollY]).toEqual(['field', 900])
  })

  test('at the end of a chain, in which each replaced the last, the focus goes to the first opener', async () => {
    await mountWith(`<input><button id="opener" @click="step = 1">Open</button><input>
      <KnackLayer v-for="n in [2, 1, 3]" :key="n" :open="step === n" modal style="${box(300, 100)}">
      <button id="on" @click="step++">Next</button></KnackLayer>`, { step: 0 })
    for (const button of ['#opener', '#on', '#on', '#on']) await click(button)
    expect(focused()).toBe('opener')
  })

  test('and the answer to a confirm removes the opener\'s row, Tab goes to the next row', async () => {
    const state = await mountWith(`<input><p v-for="row in rows" :key="row">
      <button :id="row" @click="remove(row)">Delete</button></p>`, {
      rows: ['a', 'b', 'c'],
      async remove(row: string) {
        await showConfirm('Delete?')
        state.rows = state.rows.filter(other => other !== row)
      },
    })
    await click('#b')
    await key('Enter')
    await expect.poll(() => [state.rows.length, focused()]).toEqual([2, 'a'])
    expect(await trailOf(['Tab'])).toBe('c')
  })
})

describe('in a modal', () => {
  const radios = '<input type="radio" name="r" id="r1"><input type="radio" name="r" id="r2" checked>'
    + '<input type="radio" name="r" id="r3">'

  test.each([
    ['a radio group at the end', `<input id="a">${radios}`, 'r2 a r2 a'],
    ['a radio group at the start', `${radios}<input id="a">`, 'a r2 a r2'],
    ['an editor at the start', '<div id="e" contenteditable="plaintext-only">Hi</div><input id="a">', 'a e a e'],
    ['only details', '<details v-for="id in [`a`, `b`]"><summary :id>More</summary><input></details>', 'b a b a'],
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

  test('the focus stays inside when a step is replaced by the next', async () => {
    const content = `<p v-if="on"><button id="gone" @click="on = false">Next</button></p>
      <div v-else><input id="a"></div>`
    await mountWith(`<input>${modal(content)}`, { open: true, on: true })
    await click('#gone')
    expect($('#modal').contains(document.activeElement)).toBe(true)
    expect(await trailOf(['Tab'])).toBe('a')
  })

  test('Tab comes round to a text that scrolls, where the browser stops at such', async () => {
    const content = `<div id="text" style="height: 50px; overflow: auto"><p style="height: 200px">Terms</p></div>
      <input id="a">`
    await mountWith(modal(content), { open: true })
    await click('#a')
    const before = await trailOf(['Shift+Tab'])
    await click('#a')
    expect(await trailOf(['Tab'])).toBe(before)
  })

  test('the Enter that opened it does not press its first button', async () => {
    const state = await mountWith(`<input id="field" @keydown.enter="open = true">
      ${modal('<button id="close" @click="open = false">Close</button>')}`, { open: false })
    await click('#field')
    await key('Enter')
    expect([state.open, focused()]).toEqual([true, 'close'])
  })

  test.each(['', 'in-place'])('over Element\'s dialog (%s), Tab goes round and the focus goes back', async (props) => {
    await mountWith(`<ElDialog :model-value="true" transition="none">
      <button id="opener" @click="open = true">Open</button>
      <KnackLayer v-model:open="open" modal ${props} style="${box(300, 100)}"><input id="a"><input id="b"></KnackLayer>
      </ElDialog>`, { open: false }, {}, { ElDialog })
    await settle()
    await click('#opener')
    expect(await trailOf(['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Escape'])).toBe('b a b a opener')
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
