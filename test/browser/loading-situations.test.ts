import { ElDialog, ElMessage, ElMessageBox } from 'element-plus'
import elementCss from 'element-plus/dist/index.css?inline'
import { describe, expect, it, onTestFinished } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import { showConfirm, showLoading, useLoading } from 'vue-knack'
import css from '../../src/style.css?inline'
import { $, click, expectNear, key, rect, render, settle, type } from '../support'
import { box, focused, isLocked, isReachable, mountWith } from './layer-fixture'

const MASK = '[data-knack-loading]'
const masks = () => document.querySelectorAll(MASK).length

function addStyle(textContent: string) {
  const sheet = document.head.appendChild(Object.assign(document.createElement('style'), { textContent }))
  onTestFinished(() => sheet.remove())
}

const addLook = (duration = '0s') => addStyle(`${css} :root { --knack-duration: ${duration} }`)

function start(options?) {
  const handle = showLoading(options)
  onTestFinished(handle.close)
  return handle
}

/** Nothing clips or covers the spinner at any of its four sides. */
function expectWholeSpinner() {
  const { x, y, width, height } = rect('[data-knack-spinner]')
  const hits = [[-12, 0], [12, 0], [0, -12], [0, 12]]
    .map(([dx, dy]) => !!document.elementFromPoint(x + width / 2 + dx, y + height / 2 + dy)?.closest(MASK))
  expect(hits).toEqual([true, true, true, true])
}

describe('the whole spinner shows, and nothing moves', () => {
  const gap = '<div style="height: 90px" />'
  it.each([
    ['a list with no rows yet', '<ul @ style="margin: 0" />'],
    ['an empty list that would scroll', `${gap}<ul @ style="max-height: 200px; overflow: auto" />`],
    ['an empty list in a card that clips', `${gap}<div style="overflow: hidden"><ul @ style="margin: 0" /></div>`],
    ['an empty list at the foot of a panel', `<div style="overflow: auto">${gap}<div @ /></div>`],
    ['an empty list above a positioned card', `<div @ /><div style="position: relative; background: red">${gap}</div>`],
    ['a box of floats', `<div @><p style="float: left; margin: 0">One</p></div>`],
    ['a tiny box in the corner', '<div @ style="width: 10px; height: 10px; overflow: hidden" />'],
    ['an empty span', `${gap}<p>Total: <span @ /></p>`],
    ['words that wrap', '<p style="width: 120px">Some <span @>words that go over several lines</span></p>'],
    ['a wrapper with no box', `${gap}<div @ style="display: contents"><p>One</p><p>Two</p></div>`],
    ['an empty wrapper with no box', `${gap}<div><div @ style="display: contents" /></div>`],
    ['an empty table body', '<table width="300"><thead><tr><th>Name</th></tr></thead><tbody @ /></table>'],
    ['a table row', '<table width="300"><tbody><tr @><td>One</td></tr><tr><td>Two</td></tr></tbody></table>'],
    ['a table cell', '<table width="300"><tbody><tr><td @>One</td><td>Two</td></tr></tbody></table>'],
    ['a box that only just reaches the window', '<div style="height: 90vh" /><div @ style="height: 60vh" />'],
    ['a table of sixty columns', `<div style="overflow: auto"><table @><tbody><tr>
      <td v-for="n in 60" style="min-width: 90px; height: 100px">{{ n }}</td></tr></tbody></table></div>`],
  ])('%s', async (_, markup) => {
    addLook()
    const template = `<main>${markup.replace('@', 'v-loading="on"')}<p>After</p></main>`
    const state = await mountWith(template, { on: false })
    const all = [...document.querySelectorAll('html, main *')]
    const layout = () => all.map(el => [rect(el).toJSON(), el.clientWidth, el.clientHeight])
    const [before, html] = [layout(), document.body.innerHTML]
    state.on = true
    await settle()
    expectWholeSpinner()
    expect(layout()).toEqual(before)
    state.on = false
    await nextTick()
    expect([document.body.innerHTML, document.getAnimations()]).toEqual([html, []])
  })

  it('a list that gets its rows meanwhile is covered, and beside an empty one the page works', async () => {
    addLook()
    const state = await mountWith(`<main><div id="list" v-loading="true" style="overflow: auto">
      <p v-for="n in rows">Row</p></div><button id="next">Next</button></main>`, { rows: 0 })
    expect(isReachable('#next')).toBe(true)
    state.rows = 5
    await settle()
    expect(rect(MASK).toJSON()).toEqual(rect('#list').toJSON())
  })

  it.each([
    ['a popover', '<div id="top" popover="manual" v-loading="on" style="padding: 40px">One</div>', 'showPopover'],
    ['an image in a popover', '<div id="top" popover><img v-loading.body="on" width="90" height="90" '
    + 'style="display: block"></div>', 'showPopover'],
    ['a native modal', '<dialog id="top" v-loading="on" style="padding: 40px">One</dialog>', 'showModal'],
  ])('%s', async (_, template, open) => {
    addLook()
    const state = await mountWith(template, { on: false })
    $('#top')[open]()
    state.on = true
    await settle()
    expectWholeSpinner()
  })
})

describe('on a component', () => {
  it.each(['modal', 'in-place', 'modal transition="fade"'])('v-loading masks <KnackLayer %s>', async (props) => {
    const state = await mountWith(`<KnackLayer v-model:open="open" v-loading="on" ${props} id="layer"
      style="${box(50, 50)}"><button id="save" @click="on = true">Save</button></KnackLayer>`,
    { open: false, on: false })
    state.open = true
    await settle()
    $('#save').focus()
    await key('Enter')
    expect([rect(MASK).toJSON(), isReachable('#save')]).toEqual([rect('#layer').toJSON(), false])
    state.on = false
    await nextTick()
    expect([masks(), focused()]).toEqual([0, 'save'])
  })

  it.each([
    ['several roots', '<p class="root">One</p><p class="root">Two</p>'],
    ['a teleported root', '<Teleport to="body"><p class="root">One</p></Teleport>'],
  ])('useLoading masks one with %s', async (_, template) => {
    const [Child, child] = [{ template }, ref()]
    render({ setup: () => (useLoading(child, true), () => h(Child, { ref: child })) })
    await settle()
    const roots = [...document.querySelectorAll('.root')]
    expect(roots.map(root => root.querySelectorAll(MASK).length)).toEqual(roots.map(() => 1))
  })

  it('a custom element\'s own controls are blocked', async () => {
    await mountWith('<div id="host" />')
    const root = $('#host').attachShadow({ mode: 'open' })
    root.innerHTML = '<input>'
    start({ target: '#host' })
    $('input', root).focus()
    expect(root.activeElement).toBeNull()
  })
})

describe('when a mask ends, the user can go on working', () => {
  const cases = ['', '.fullscreen'].flatMap(modifier =>
    ['v-if="!done"', ':disabled="done"', 'v-show="!done"'].map(fate => [modifier, fate]))

  it.each(cases)('v-loading%s, and the pressed button has %s', async (modifier, fate) => {
    const state = await mountWith(`<main><input id="far"><form v-loading${modifier}="on">
      <button id="save" type="button" ${fate} @click="on = true">Save</button><input id="near"></form></main>`,
    { on: false, done: false })
    $('#save').focus()
    await key('Enter')
    Object.assign(state, { on: false, done: true })
    await settle()
    expect(document.activeElement).not.toBe(document.body)
    if (focused() !== 'near') await key('Tab')
    expect(focused()).toBe('near')
  })
})

describe('block: false', () => {
  const PAGE = '<div id="box" @ style="height: 100px"><input id="field" @keydown.esc="escapes++"></div>'
  it.each([
    ['a box', 'v-loading="{ loading: on, block: false }"', undefined],
    ['the window', 'v-loading.fullscreen="{ loading: on, block: false }"', undefined],
    ['a box, by the service', '', { target: '#box', block: false }],
    ['the window, by the service', '', { block: false }],
  ])('typing, Escape and clicks go on under the mask of %s', async (_, binding, options) => {
    const state = await mountWith(PAGE.replace('@', binding), { on: false, escapes: 0 })
    await click('#field')
    await type('a')
    state.on = true
    if (options) start(options)
    await type('b')
    await key('Escape')
    $('#field').blur()
    await click('#field')
    expect([masks(), $('#field').value, focused(), state.escapes]).toEqual([1, 'ab', 'field', 1])
    expect(rect(MASK).height).toBe(options?.target || binding.startsWith('v-loading=') ? 100 : innerHeight)
  })

  it.each([['#box'], [undefined]])('a shared mask blocks while any caller does: %s', async (target) => {
    await mountWith(PAGE.replace('@', ''), { escapes: 0 })
    await click('#field')
    start({ target, block: false })
    const { close } = start({ target })
    await type('a')
    close()
    await type('b')
    expect([masks(), $('#field').value]).toEqual([1, 'b'])
  })

  it('over a modal layer, the first Escape still closes the layer', async () => {
    const state = await mountWith('<KnackLayer v-model:open="open" modal><input></KnackLayer>', { open: true })
    start({ block: false })
    await key('Escape')
    expect(state.open).toBe(false)
  })
})

describe('leaving', () => {
  it.each(['', '.fullscreen'])('while v-loading%s.lock fades, the content works', async (modifier) => {
    addLook('60s')
    const state = await mountWith(`<form v-loading${modifier}.lock="on"><input id="field"></form>`, { on: true })
    $(MASK).getAnimations().forEach(each => each.finish())
    state.on = false
    await click('#field')
    await type('a')
    expect([$('#field').value, isLocked(), document.querySelector('[aria-busy]')]).toEqual(['a', true, null])
    $(`${MASK}[data-leaving]`).getAnimations().forEach(each => each.finish())
    await expect.poll(masks).toBe(0)
    expect([isLocked(), focused(), document.querySelector('dialog')]).toEqual([false, 'field', null])
  })

  it('one request after another keeps one steady mask', async () => {
    addLook('60s')
    await mountWith('<p id="box">One</p>')
    const first = start({ target: '#box' })
    $(MASK).getAnimations().forEach(each => each.finish())
    first.close()
    start({ target: '#box' })
    await settle()
    expect([masks(), getComputedStyle($(MASK)).opacity]).toEqual([1, '1'])
    addStyle(':root { --knack-duration: 0s }')
  })
})

describe('the window\'s mask among others', () => {
  it('Element\'s confirm, raised meanwhile, can be answered', async () => {
    addStyle(elementCss)
    await mountWith('<p />')
    start()
    const answer = ElMessageBox.confirm('Overwrite?')
    await expect.poll(() => document.querySelector('.el-message-box') && isReachable('.el-button--primary')).toBe(true)
    await expect.poll(() => $('.is-message-box').getAnimations({ subtree: true }).length).toBe(0)
    await click('.el-button--primary')
    expect(await answer).toBe('confirm')
    await expect.poll(() => isReachable(MASK)).toBe(true)
  })

  it('Element\'s message, raised meanwhile, shows above it', async () => {
    addStyle(elementCss)
    await mountWith('<p />')
    start()
    const { close } = ElMessage({ message: 'Slow', duration: 0 })
    await expect.poll(() => isReachable('.el-message')).toBe(true)
    close()
    await expect.poll(() => document.querySelector('.el-message')).toBeNull()
  })

  it.each(['', '.fullscreen'])('Element\'s dialog opens over v-loading%s, and Escape closes it alone', async (kind) => {
    addStyle(elementCss)
    const state = await mountWith(`<main><div v-loading${kind}="true" style="height: 100vh" />
      <el-dialog v-model="open" append-to-body><button id="in">In</button></el-dialog></main>`,
    { open: false }, {}, { ElDialog })
    state.open = true
    await expect.poll(() => document.querySelector('#in') && isReachable('#in')).toBe(true)
    await key('Escape')
    await expect.poll(() => [state.open, masks()]).toEqual([false, 1])
  })

  it('after a confirm over it, the focus goes back to where the work began', async () => {
    await mountWith('<input id="field">')
    await click('#field')
    const { close } = start()
    const answer = showConfirm('Overwrite?')
    await settle()
    close()
    await key('Escape')
    expect([await answer, focused()]).toEqual([false, 'field'])
  })

  it.each(['100vh', '300vh'])('locking a page of %s shifts nothing', async (height) => {
    await mountWith(`<main style="height: ${height}" />`)
    const { width } = rect('main')
    start({ lock: true })
    expectNear(rect('main').width, width, 0)
  })

  it('showLoading goes with the page on Back, but not with a new query', async () => {
    const { href } = location
    const routes = [{ path: '/:page?', component: { render: () => null } }]
    const router = createRouter({ history: createWebHashHistory(), routes })
    onTestFinished(() => history.replaceState(null, '', href))
    await mountWith('<RouterView />', {}, { global: { plugins: [router] } })
    await router.push('/list')
    await router.push('/report')
    start({ lock: true })
    await settle()
    await router.replace('/report?year=1')
    await settle()
    expect(masks()).toBe(1)
    router.back()
    await expect.poll(() => [masks(), isLocked()]).toEqual([0, false])
  })
})

it('a field beside a masked grid takes the focus and keeps it', async () => {
  const state = await mountWith(`<main><input id="field" @input="on = !on">
    <div v-loading="on"><button>Row</button></div></main>`, { on: true })
  await click('#field')
  await type('abc')
  expect([$('#field').value, focused(), state.on]).toEqual(['abc', 'field', false])
})

it('an app that is mounted outside the document has its masks', async () => {
  const template = '<div><p v-loading="true" /><p v-loading.fullscreen="true" /></div>'
  const wrapper = render({ template }, { attachTo: undefined })
  await settle()
  expect([wrapper.findAll(MASK).length, masks()]).toEqual([1, 1])
})
