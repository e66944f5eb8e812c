import { defineBrowserProvider } from '@vitest/browser'
import type { BrowserCommand, BrowserProvider } from 'vitest/node'
import type { Action } from './actions.ts'
import { performInChromium } from './chromium.ts'

/** A running browser with one page. */
export interface Driver {
  open: (url: string) => Promise<unknown>
  perform: (actions: Action[]) => Promise<unknown>
  close: () => Promise<unknown>
}

const drivers = new WeakMap<BrowserProvider, Promise<Driver>>()

/** A Vitest provider for an engine that Playwright cannot drive. */
export function provider(name: string, launch: () => Promise<Driver>) {
  function providerFactory() {
    const self: BrowserProvider = {
      name,
      // Vitest runs engines side by side only if each has these two.
      supportsParallelism: true,
      mocker: {
        register: () => Promise.reject(new Error(`vi.mock does not work in ${name}`)),
        delete: async () => {},
        clear: async () => {},
      },
      getCommandsContext: () => ({}),
      async openPage(_, url) {
        if (!drivers.has(self)) drivers.set(self, launch())
        await (await drivers.get(self)!).open(url)
      },
      async close() {
        // A failed launch was reported by openPage.
        await drivers.get(self)?.then(driver => driver.close(), () => {})
        drivers.delete(self)
      },
    }
    return self
  }
  return defineBrowserProvider({ name, providerFactory })
}

/** The `perform` command of every engine. It runs in Node. */
export const perform: BrowserCommand<[Action[]]> = async (context, actions) => {
  const driver = await drivers.get(context.provider)
  await (driver ? driver.perform(actions) : performInChromium(context, actions))
}
