import { text } from 'node:stream/consumers'
import { setTimeout as wait } from 'node:timers/promises'
import type { Connect, Plugin } from 'vite'
import { LATENCY_MS, respond } from './api'

const serve: Connect.NextHandleFunction = (request, response, next) => {
  text(request)
    .then(async (body) => {
      const { status, json } = respond(new URL(request.originalUrl!, 'http://localhost'), request.method!, body)
      await wait(LATENCY_MS)
      response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
      response.end(JSON.stringify(json))
    })
    .catch(next)
}

/** Serves the demos' API under /api, in development and in preview. */
export function apiPlugin(): Plugin {
  const mount = ({ middlewares }: { middlewares: Connect.Server }) => {
    middlewares.use('/api', serve)
  }
  return { name: 'playground-api', configureServer: mount, configurePreviewServer: mount }
}
