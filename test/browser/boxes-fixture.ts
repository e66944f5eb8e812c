import { onTestFinished } from 'vitest'
import { createRouter, createWebHashHistory, createWebHistory } from 'vue-router'
import type { RouterOptions } from 'vue-router'
import { showMessageBox } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import { render, settle } from '../support'

export const BOX = '[data-knack-message-box]'
export const PREVIEW = '[data-knack-pic-preview]'
export const part = (name: string) => `${BOX}:not([data-leaving]) [data-knack-part=${name}]`
export const isShown = (selector: string) => !!document.querySelector(selector)

export function picture(width = 400, height = 300) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  canvas.getContext('2d')!.fillRect(0, 0, width, height)
  return canvas.toDataURL()
}

export function addStyles(css: string) {
  document.body.appendChild(document.createElement('style')).textContent = css
}

export const STYLESHEETS = [['no stylesheet', ''], ['the stylesheet', stylesheet]]

/** Waits for the box. The list returned gets the promise's outcome. */
export async function shown(promise: Promise<unknown>) {
  const outcome = []
  promise.then(value => outcome.push(value))
  onTestFinished(showMessageBox.closeAll)
  await settle(1)
  return outcome
}

export const MODES = ['history', 'hash']

/** Mounts an app that has gone from `/list` to `/form`. Its page `/login` is loaded late. */
export async function mountRouted(mode: string, options: Partial<RouterOptions> = {}) {
  const start = location.href
  const page = { template: '<p style="height: 3000px">{{ $route.path }}</p>' }
  const router = createRouter({
    history: mode === 'hash' ? createWebHashHistory() : createWebHistory(),
    routes: [
      { path: '/login', component: () => settle(2).then(() => page) },
      { path: '/:name(.*)', component: page },
    ],
    ...options,
  })
  const { unmount } = render({ template: '<RouterView />' }, { global: { plugins: [router] } }).vm.$.appContext.app
  onTestFinished(async () => {
    showMessageBox.closeAll()
    await settle(1)
    unmount()
    router.options.history.destroy()
    history.replaceState(null, '', start)
  })
  await router.isReady()
  await router.push('/list')
  await router.push('/form')
  await settle(1)
  /** The route that is drawn, and the one in the address. */
  const where = () => [router.currentRoute.value.path, mode === 'hash' ? location.hash.slice(1) : location.pathname]
  return { router, where }
}
