import type { Plugin } from 'vite'

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50"/>'

/** Serves a picture of 50 px at `/held-picture/<any name>`, but not before a POST to the same address. */
export function heldPictures(): Plugin {
  const gates = new Map<string, { opened: Promise<void>, open: () => void }>()

  function gateFor(name: string) {
    let open
    if (!gates.has(name)) gates.set(name, { opened: new Promise((resolve) => { open = resolve }), open })
    return gates.get(name)
  }

  return {
    name: 'held-pictures',
    configureServer({ middlewares }) {
      middlewares.use('/held-picture', async ({ method, url }, response) => {
        if (method === 'POST') gateFor(url).open()
        await gateFor(url).opened
        response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=60' }).end(PICTURE)
      })
    },
  }
}
