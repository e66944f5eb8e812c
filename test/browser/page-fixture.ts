import { expect, onTestFinished } from 'vitest'
import { createApp, h, KeepAlive, ref } from 'vue'
import { settle } from '../support'

export const gap = height => `<div style="height: ${height}px"></div>`
export const style = css => `<component is="style">${css}</component>`

/**
 * Mounts a kept-alive page with no plugin. What reaches Vue's error handler fails the test, unless it reads `errors`.
 */
export async function mountPage(Page, into = document.body) {
  const active = ref(true)
  const errors = []
  let errorsRead = false
  const OtherPage = { template: gap(4000) }
  const app = createApp(() => h(KeepAlive, () => h(active.value ? Page : OtherPage)))
  app.config.errorHandler = error => errors.push(error)
  let mounted = true
  app.onUnmount(() => { mounted = false })
  onTestFinished(() => {
    if (mounted) app.unmount()
    if (!errorsRead) expect(errors).toEqual([])
  })
  app.mount(into.appendChild(document.createElement('div')))
  await settle()

  const settled = step => () => {
    step()
    return settle()
  }
  return {
    leave: settled(() => { active.value = false }),
    comeBack: settled(() => { active.value = true }),
    unmount: settled(() => app.unmount()),
    get errors() {
      errorsRead = true
      return errors
    },
  }
}

export async function scroll(top, scroller = window, left = 0) {
  scroller.scrollTo({ top, left, behavior: 'instant' })
  await settle()
}

/** A shadow root whose host is a panel 300 px high, 200 px down the page. */
export function shadowHost() {
  const host = document.body.appendChild(document.createElement('div'))
  host.style.cssText = 'margin-top: 200px; height: 300px; overflow: auto'
  return { host, root: host.attachShadow({ mode: 'open' }) }
}

/** An iframe 300 px high, 100 px down the page. */
export async function frameHost() {
  const frame = document.createElement('iframe')
  frame.style.cssText = 'margin: 100px; width: 500px; height: 300px'
  frame.srcdoc = '<!doctype html><body style="margin: 0">'
  await new Promise(resolve => document.body.appendChild(frame).addEventListener('load', resolve))
  return { view: frame.contentWindow, root: frame.contentDocument.body }
}
