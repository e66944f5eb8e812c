import { onTestFinished } from 'vitest'
import { createApp, createVaporApp, h, reactive, vaporInteropPlugin } from 'vue'
import { KnackConfig } from 'vue-knack/vapor'
import { settle } from '../support'

export const INTEROP_APPS = ['a Vapor app with the interop plugin', 'an ordinary app with the interop plugin']
export const APPS = ['a pure Vapor app', ...INTEROP_APPS]

/** Mounts a Vapor component in one of the kinds of app. It is given the live state as its prop `state`. */
export async function mountVapor(kind: string, component, data = {}, plugin = KnackConfig) {
  const state = reactive({ heard: [], ...data })
  const errors = []
  const app = kind.startsWith('an ordinary')
    ? createApp({ render: () => h(component, { state }) })
    : createVaporApp(component, { state: () => state })
  if (INTEROP_APPS.includes(kind)) app.use(vaporInteropPlugin)
  app.config.errorHandler = error => errors.push(error.message)
  app.use(plugin, { labels: { ok: 'Ja', close: 'Zu', loading: 'Lädt', picturePreview: 'Bilder' } })
  app.provide('shop', 'Eisenwaren')
  app.mount(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => app.unmount())
  await settle()
  return { state, errors }
}

export const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>'
