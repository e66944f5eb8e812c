import { expect, test } from 'vitest'
import { KnackLayer } from 'vue-knack'
import { $, click, key, settle } from '../support'
import { box, focused, isLocked, mountWith } from './layer-fixture'

const copies = new Map<string, Promise<string>>()

/** The address of a module that shares none of the library's modules with the page, as in a second bundle. */
function copyOf(path: string): Promise<string> {
  if (!/^\/(core|composables|components)\//.test(path)) return Promise.resolve(location.origin + path)
  if (!copies.has(path)) copies.set(path, rewrite(path))
  return copies.get(path)
}

async function rewrite(path: string) {
  const parts = (await (await fetch(path)).text()).split(/from "(\/[^"]+)"/)
  const code = await Promise.all(parts.map(async (part, index) => index % 2 ? `from "${await copyOf(part)}"` : part))
  return URL.createObjectURL(new Blob(code, { type: 'text/javascript' }))
}

test.each(['upper', 'lower'])('two bundled copies each open a modal, and the %s closes first', async (first) => {
  const address = await copyOf('/components/KnackLayer.ts')
  const { KnackLayer: Copy } = await import(/* @vite-ignore */ address)
  expect(Copy).not.toBe(KnackLayer)
  const lower = await mountWith(`<button id="start" @click="open = true">Open</button><p style="height: 3000px" />
    <KnackLayer v-model:open="open" modal style="${box(0, 50)}"><input></KnackLayer>`, { open: false })
  const upper = await mountWith(`<Copy v-model:open="open" modal style="${box(300, 50)}">
    <input id="one"><input id="two"></Copy>`, { open: false }, {}, { Copy })
  const before = document.documentElement.outerHTML
  await click('#start')
  upper.open = true
  await settle(1)
  for (const id of ['two', 'one']) {
    await key('Tab')
    expect(focused()).toBe(id)
  }
  if (first === 'upper') await key('Escape')
  else lower.open = false
  await settle(1)
  expect([lower.open, upper.open]).toEqual([first === 'upper', first === 'lower'])
  expect([isLocked(), !!$('#start').closest('[inert]')]).toEqual([true, true])
  await key('Escape')
  expect([document.documentElement.outerHTML, focused()]).toEqual([before, 'start'])
})
