import { describe, expect, test } from 'vitest'
import {
  $, click, clickScrollbar, commitComposition, compose, drag, isChromium, isWebKit, key, settle, swipe, tap,
} from '../support'
import { forms, mountPanel } from './click-outside-fixture'

describe.each(forms)('%s', (form) => {
  test('a click outside calls once; a drag across the edge or a click inside does not', async () => {
    const { handler } = mountPanel(form)
    await drag('#in', '#out')
    await drag('#out', '#in')
    await click('#in')
    expect(handler).not.toHaveBeenCalled()
    await click('#out')
    expect(handler.mock.calls.map(([event]) => event.type)).toEqual(['click'])
  })

  test('a button inside that removes itself is inside; one outside that stops its events is outside', async () => {
    const { handler } = mountPanel(form, {
      inside: '<button v-if="flag" id="gone" @click="flag = false">Remove</button>',
      outside: `<button id="mute"
        @pointerdown.stop @pointerup.stop @mousedown.stop @mouseup.stop @click.stop>Stop</button>`,
    })
    await click('#gone')
    expect(handler).not.toHaveBeenCalled()
    await click('#mute')
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['click', 'there'], ['pointerdown', 'shown'],
  ])('the %s that makes the panel %s does not close it', async (event, name) => {
    const { handler } = mountPanel(form, {
      data: { [name]: false },
      outside: `<button id="open" @${event}="${name} = true">Open</button>`,
    })
    await click('#open')
    expect(handler).not.toHaveBeenCalled()
    await click('#out')
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each([
    ['aria-controls="panel"', {}], ['class="own"', { ignore: ['.own'] }],
  ])('a toggle with %s opens, then closes', async (mark, options) => {
    const outside = `<button id="toggle" ${mark} @click="there = !there"><b>Menu</b></button>`
    const { handler, state } = mountPanel(form, { options, outside, data: { there: false } })
    await click('#toggle')
    expect(state.there).toBe(true)
    await click('#toggle')
    expect(state.there).toBe(false)
    expect(handler).not.toHaveBeenCalled()
  })

  test('what a descendant teleports is inside, however deep; what a neighbour teleports is not', async () => {
    const Menu = {
      template: '<Teleport to="body"><div><Teleport to="body"><p id="sub">Submenu</p></Teleport></div></Teleport>',
    }
    const { handler } = mountPanel(form, {
      components: { Menu },
      inside: '<Menu />',
      outside: '<Teleport to="body"><p id="other">Other</p></Teleport>',
    })
    await click('#sub')
    expect(handler).not.toHaveBeenCalled()
    await click('#other')
    expect(handler).toHaveBeenCalledOnce()
  })

  test.each(['shadow root', 'iframe'])('a panel in its own %s tells inside from a sibling', async (kind) => {
    const host = document.body.appendChild(document.createElement(kind === 'iframe' ? 'iframe' : 'div'))
    if (kind === 'iframe') {
      await new Promise(resolve => Object.assign(host, { onload: resolve, srcdoc: '<body></body>' }))
    }
    const root = host.contentDocument?.body ?? host.attachShadow({ mode: 'open' })
    const { handler } = mountPanel(form, { attachTo: root.appendChild(document.createElement('div')) })
    await click($('#in', root))
    expect(handler).not.toHaveBeenCalled()
    await click($('#out', root))
    expect(handler).toHaveBeenCalledOnce()
  })

  test('an iframe outside counts; one inside, or the window losing focus, does not', async () => {
    const { handler } = mountPanel(form, { inside: '<iframe id="near" />', outside: '<iframe id="far" />' })
    await click('#near')
    await click('#in')
    window.dispatchEvent(new FocusEvent('blur'))
    await settle()
    expect(handler).not.toHaveBeenCalled()
    await click('#far')
    await expect.poll(() => handler.mock.calls.length).toBe(1)
  })

  test('Enter on a button outside counts; a scrollbar does not', async () => {
    const { handler } = mountPanel(form, {
      outside: `<button id="go">Go</button>
        <div id="list" style="overflow: scroll; width: 200px; height: 150px"><p style="height: 900px" /></div>`,
    })
    await clickScrollbar('#list')
    await expect.poll(() => $('#list').scrollTop).toBeGreaterThan(0)
    expect(handler).not.toHaveBeenCalled()
    $('#go').focus()
    await key('Enter')
    expect(handler).toHaveBeenCalledOnce()
  })

  test.runIf(isChromium)('a tap outside calls once; a swipe that scrolls does not', async () => {
    const { handler } = mountPanel(form, {
      outside: '<div id="list" style="overflow: auto; height: 200px"><p style="height: 900px" /></div>',
    })
    await tap('#out')
    await expect.poll(() => handler.mock.calls.length).toBe(1)
    await swipe('#list', '#out')
    await expect.poll(() => $('#list').scrollTop).toBeGreaterThan(0)
    expect(handler).toHaveBeenCalledOnce()
  })

  test.runIf(isChromium)('Escape that ends an IME composition is not for the panel', async () => {
    const { handler } = mountPanel(form, { inside: '<input>', options: { escape: true } })
    $('input').focus()
    await compose('に')
    await key('Escape')
    expect(handler).not.toHaveBeenCalled()
    await commitComposition('に')
    await key('Escape')
    expect(handler).toHaveBeenCalledOnce()
  })
})

test('a label, a field and a disabled button each count once, also with focus on', async () => {
  const { handler } = mountPanel('directive', {
    options: { focus: true },
    outside: `<label for="gift">Gift</label>
      <input id="gift" type="checkbox"><input id="note"><button disabled>Pay</button>`,
  })
  for (const target of ['label', '#note', 'button']) {
    await click(target)
    expect(handler, target).toHaveBeenCalledOnce()
    handler.mockClear()
  }
})

// WebKit's driver can release the left button only.
test.skipIf(isWebKit)('a right click does not count, also with focus on', async () => {
  const { handler } = mountPanel('directive', { options: { focus: true } })
  $('#out').oncontextmenu = event => event.preventDefault()
  await click('#out', { button: 'right' })
  expect(handler).not.toHaveBeenCalled()
})
