import { chat } from './chat'
import { colours } from './colours'
import { feed } from './feed'
import { parts } from './parts'
import { refuse, type Reply, type Route } from './route'

/** How long a host should hold each reply, so that loading states can be seen. */
export const LATENCY_MS = 300

const routes = new Map<string, Route>([
  ['/api/chat', chat],
  ['/api/colours', colours],
  ['/api/feed', feed],
  ['/api/parts', parts],
])

/** Answers one request. `body` is its JSON text, if it has any. */
export function respond(url: URL, method: string, body?: string): Reply {
  const route = routes.get(url.pathname)
  if (!route) return refuse(404, `There is no route ${url.pathname}.`)
  let parsed: unknown
  try {
    parsed = body ? JSON.parse(body) : undefined
  } catch {
    return refuse(400, 'The request body is not valid JSON.')
  }
  return route(url, method, parsed)
}
