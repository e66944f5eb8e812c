import { spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import process from 'node:process'
import { setTimeout as sleep } from 'node:timers/promises'
import { findWebKitDriver, findXvfb } from '../../scripts/browser.mjs'
import type { Action, Size } from './actions.ts'
import type { Driver } from './provider.ts'
import { toInputSource } from './webdriver-actions.ts'

const HOST = '127.0.0.1'
const START_TIMEOUT = 30_000
/** More than the browser's toolbar takes. */
const TOOLBAR = 100
/** GTK's limits, with some slack. */
const DOUBLE_CLICK = { time: 450, distance: 5 }

const environment = {
  GDK_BACKEND: 'x11',
  NO_AT_BRIDGE: '1',
  // With no GPU, compositing is emulated, and slow.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
}

/** Starts a program in a process group of its own, so that stopping it stops the browser that it started too. */
function start(program: string, args: string[], options: SpawnOptions) {
  const child = spawn(program, args, { detached: true, ...options })
  function stop() {
    process.off('exit', stop)
    try {
      process.kill(-child.pid!)
    } catch {
      // It has ended by itself.
    }
  }
  process.on('exit', stop)
  return { child, stop }
}

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function post(url: string, body: object) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`)
  return value
}

async function untilListening(origin: string, signal: AbortSignal) {
  while (!await fetch(`${origin}/status`).then(response => response.ok, () => false)) await sleep(50, null, { signal })
}

/** The driver takes two presses in one place for a double click, even if they belong to two tests. */
function createClickPacer() {
  let pointer = { x: 0, y: 0 }
  let last = { ...pointer, time: 0 }
  return async (actions: Action[]) => {
    const press = actions.findIndex(({ type }) => type === 'down')
    pointer = actions.slice(0, press < 0 ? undefined : press).findLast(each => each.type === 'move') ?? pointer
    if (press < 0) return
    const isNear = Math.max(Math.abs(pointer.x - last.x), Math.abs(pointer.y - last.y)) <= DOUBLE_CLICK.distance
    if (isNear) await sleep(Math.max(last.time + DOUBLE_CLICK.time - Date.now(), 0))
    last = { ...pointer, time: Date.now() }
  }
}

/** Starts WebKitGTK on a virtual screen, as it has no headless mode, driven through W3C WebDriver. */
export async function launchWebKit({ width, height }: Size): Promise<Driver> {
  const stops: (() => void)[] = []
  const stopAll = () => stops.forEach(stop => stop())
  const signal = AbortSignal.timeout(START_TIMEOUT)
  try {
    const screenArgs = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width}x${height + TOOLBAR}x24`]
    const screen = start(findXvfb(), screenArgs, { stdio: ['ignore', 'pipe', 'ignore'] })
    stops.unshift(screen.stop)
    const [display] = await once(screen.child.stdout!, 'data', { signal })

    const port = await freePort()
    const env = { ...process.env, ...environment, DISPLAY: `:${Number(display)}` }
    stops.unshift(start(findWebKitDriver(), [`--host=${HOST}`, `--port=${port}`], { env, stdio: 'ignore' }).stop)
    const origin = `http://${HOST}:${port}`
    await untilListening(origin, signal)

    const { sessionId } = await post(`${origin}/session`, { capabilities: {} })
    const session = `${origin}/session/${sessionId}`
    const toolbar = await post(`${session}/execute/sync`, { script: 'return outerHeight - innerHeight', args: [] })
    await post(`${session}/window/rect`, { width, height: height + toolbar })
    const wheeled = { deltaX: 0, deltaY: 0 }
    const keepClicksApart = createClickPacer()
    return {
      open: url => post(`${session}/url`, { url }),
      async perform(actions) {
        await keepClicksApart(actions)
        for (const action of actions) await post(`${session}/actions`, { actions: [toInputSource(action, wheeled)] })
      },
      close: () => fetch(session, { method: 'DELETE' }).finally(stopAll),
    }
  } catch (cause) {
    stopAll()
    throw new Error('WebKit did not start under Xvfb', { cause })
  }
}
