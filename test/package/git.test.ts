import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { createApp, locked } from './app'

// npm clones the last commit, installs its tools and builds it.
test('installed from git, the package has all its entries and renders a page', { timeout: 360_000 }, async () => {
  const app = await createApp([locked('vue')], `git+${pathToFileURL('.')}`)
  const installed = join(app.root, 'node_modules/vue-knack')
  const { exports, unpkg } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  const files = Object.values<string | object>(exports)
    .flatMap(target => typeof target === 'string' ? target : Object.values(target))
  expect([...files, unpkg].filter(file => !existsSync(join(installed, file)))).toEqual([])

  app.write({
    'main.js': `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import Knack, { useZIndex } from 'vue-knack'
      const page = { setup: () => useZIndex(), template: '<KnackAffix><p v-affix="20">{{ zIndex }}</p></KnackAffix>' }
      console.log(await renderToString(createSSRApp(page).use(Knack)))`,
  })
  expect(await app.run('node', 'main.js')).toContain('<p>2000</p>')
})
