import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sharedApp, tool } from './app'

const fromCheckout = (name: string) => JSON.stringify(import.meta.resolve(name))

const PAGE = `<script setup>
const { zIndex } = useZIndex()
const close = () => {}
</script>
<template>
  <knack-affix><p v-click-outside="close" v-infinite-scroll="close">{{ zIndex }}</p></knack-affix>
</template>`

/** Builds a page that imports nothing, for a server: there the imports that were added stay readable. */
async function buildWith(options: object, page = PAGE) {
  const app = await sharedApp()
  app.write({
    'Page.vue': page,
    'main.js': `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import Page from './Page.vue'
      console.log(await renderToString(createSSRApp(Page)))`,
    'vite.config.mjs': `import vue from ${fromCheckout('@vitejs/plugin-vue')}
      import AutoImport from ${fromCheckout('unplugin-auto-import/vite')}
      import Components from ${fromCheckout('unplugin-vue-components/vite')}
      import { KnackResolver } from 'vue-knack/resolver'
      const resolvers = [KnackResolver(${JSON.stringify(options)})]
      export default {
        plugins: [vue(), AutoImport({ resolvers, dts: false }), Components({ resolvers, dts: false })],
      }`,
  })
  await app.run(tool('vite'), 'build', '--ssr', 'main.js')
  const code = readFileSync(join(app.root, 'dist/main.js'), 'utf8')
  const namesFrom = (entry: string) => new RegExp(`import { (.*) } from "${entry}"`).exec(code)?.[1]
    .split(', ').map(name => name.split(' ')[0]).sort()
  return { app, imported: namesFrom('vue-knack'), adapted: namesFrom('vue-knack/element') }
}

test('the two unplugins import the component, directives and function that a page uses, and no others', async () => {
  const { app, imported } = await buildWith({})
  expect(imported).toEqual(['KnackAffix', 'useZIndex', 'vClickOutside', 'vInfiniteScroll'])
  expect(await app.run('node', 'dist/main.js')).toContain('<div><p>2000</p></div>')
})

test('excluded names are left to other libraries, a directive in all its spellings', async () => {
  const { imported } = await buildWith({ exclude: ['useZIndex', 'v-infinite-scroll', 'vClickoutside'] })
  expect(imported).toEqual(['KnackAffix'])
})

test('with "element", Element\'s names come from the adapters', async () => {
  const page = PAGE.replaceAll('knack-affix', 'el-affix').replace('{}', 'ElMessage(\'Closed\')')
    .replace('<p ', '<p v-loading="false" ')
  const { app, imported, adapted } = await buildWith({ element: true }, page)
  expect([imported, adapted])
    .toEqual([['useZIndex'], ['ClickOutside', 'ElAffix', 'ElInfiniteScroll', 'ElMessage', 'vLoading']])
  expect(await app.run('node', 'dist/main.js')).toContain('class="el-affix"')
})

test('excluding a name that does not exist stops the build and names it', async () => {
  await expect(buildWith({ exclude: ['useAfix'] })).rejects.toThrow('[vue-knack] resolver: "exclude" has "useAfix"')
})
