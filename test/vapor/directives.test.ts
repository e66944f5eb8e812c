import { describe, expect, test } from 'vitest'
import { h, withDirectives } from 'vue'
import * as main from 'vue-knack'
import * as vapor from 'vue-knack/vapor'
import { $, captureConsole, click, key, rect, render, settle } from '../support'
import { APPS, mountVapor } from './app'
import AllDirectives from './parts/AllDirectives.vue'
import GlobalDirective from './parts/GlobalDirective.vue'
import WrongDirective from './parts/WrongDirective.vue'

describe.each(APPS)('in %s', (kind) => {
  async function mountAll() {
    const data = { isShown: true, offset: 10, width: 100, isBusy: false, text: 'Wait' }
    const { state } = await mountVapor(kind, AllDirectives, data)
    expect(state.heard.splice(0)).toEqual(['page 1'])
    return state
  }

  test('a bar is pinned, and follows its offset', async () => {
    const state = await mountAll()
    scrollTo(0, 500)
    await expect.poll(() => rect('#bar').top).toBe(10)
    state.offset = 30
    await expect.poll(() => rect('#bar').top).toBe(30)
  })

  test('a change of size is heard, and the list loads at its end', async () => {
    const state = await mountAll()
    state.width = 200
    await expect.poll(() => state.heard).toEqual(['width 200'])
    $('#list').scrollTop = 1000
    await expect.poll(() => state.heard).toEqual(['width 200', 'page 2'])
  })

  test('a click outside and Escape are heard, until the element goes', async () => {
    const state = await mountAll()
    for (const target of ['#menu', '#toggle', '#away']) await click(target)
    await key('Escape')
    expect(state.heard).toEqual(['click', 'keydown'])
    state.isShown = false
    await click('#away')
    expect(state.heard).toHaveLength(2)
  })

  test('a mask follows its value and its bound text', async () => {
    const state = await mountAll()
    const text = () => document.querySelector('#busy [data-knack-loading]')?.textContent
    state.isBusy = true
    await expect.poll(text).toBe('Wait')
    state.text = 'Nearly'
    await expect.poll(text).toBe('Nearly')
    state.isBusy = false
    await expect.poll(text).toBeUndefined()
  })

  test('a picture opens in the preview, under the label of the app', async () => {
    await mountAll()
    await click('#picture')
    expect($('dialog[open]').ariaLabel).toBe('Bilder')
    await key('Escape')
  })

  test('the plugin registers the Vapor forms, and an expression that throws is reported once', async () => {
    const { state, errors } = await mountVapor(kind, GlobalDirective, { user: { isBusy: true } }, vapor.Knack)
    expect($('#busy').ariaBusy).toBe('true')
    state.user = null
    await settle()
    expect([errors.length, $('#busy').ariaBusy]).toEqual([1, null])
    state.user = { isBusy: true }
    await expect.poll(() => $('#busy').ariaBusy).toBe('true')
  })

  test('an ordinary directive in a Vapor component names the right entry', async () => {
    const printed = captureConsole()
    await mountVapor(kind, WrongDirective)
    expect(printed.join()).toContain('import the directive from "vue-knack/vapor"')
  })
})

test('a Vapor directive in an ordinary component names the right entry', () => {
  const printed = captureConsole()
  render({ render: () => withDirectives(h('nav'), [[vapor.vAffix]]) })
  expect(printed).toEqual([expect.stringContaining('Import it from "vue-knack"')])
})

test('the entry exports all that the main one does', () => {
  expect(Object.keys(vapor).sort()).toEqual(Object.keys(main).sort())
})
