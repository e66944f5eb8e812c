import { afterEach, expect, test, vi } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { nextZIndex } from 'vue-knack'
import { createPage } from './page'

afterEach(() => void vi.restoreAllMocks())

const valuesIn = html => [...html.matchAll(/z-index:(\d+)/g)].map(match => Number(match[1]))

test('every behaviour renders on a server with no warning and no call of a handler', async () => {
  const printed = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const handler = vi.fn()
  const html = await renderToString(createPage({ handler }))
  expect(html).toContain('fixed: false')
  expect(html).toContain('false 0 false idle')
  expect([handler, ...printed].flatMap(spy => spy.mock.calls)).toEqual([])
})

test('requests get the same markup, one after another or at once', async () => {
  const first = await renderToString(createPage({ ready: Promise.resolve() }))
  let open
  const ready = new Promise(resolve => { open = resolve })
  const slow = [createPage({ ready }), createPage({ ready })].map(app => renderToString(app))
  expect(valuesIn(await renderToString(createPage({ options: { zIndex: 3000 } })))).toEqual([3000, 3001, 3002])
  open()
  expect(valuesIn(first)).toEqual([2000, 2001, 2002])
  expect(await Promise.all(slow)).toEqual([first, first])
})

test('a value taken outside any request is seen by none', async () => {
  expect([nextZIndex(), nextZIndex()]).toEqual([2000, 2000])
  expect(valuesIn(await renderToString(createPage()))[0]).toBe(2000)
})
