const everything = `<script setup lang="ts">
const [width, outside, rows, isWide] = [ref(0), ref(0), ref(0), ref(false)]
const { zIndex } = useZIndex()
// Requests overlap here, between their first layer and their second.
if (import.meta.server) await new Promise(resolve => setTimeout(resolve, 30))
const next = nextZIndex()
const answer = ref('')
const ask = () => $prompt('Name').then(({ value }) => answer.value = value)
// Uncaught on purpose: the server must neither go on nor crash.
if (import.meta.server) $confirm('Delete?').then(() => process.exit(1))
</script>

<template>
  <main style="height: 3000px">
    <NuxtLink to="/affix">Affix</NuxtLink>
    <p id="layers">{{ zIndex }} {{ next }}</p>
    <p id="affix" v-affix="10">Pinned</p>
    <KnackAffix :offset="50"><p id="component" style="margin: 0">Pinned too</p></KnackAffix>
    <button v-focus v-clickoutside="() => outside++" @click="isWide = true">Widen</button>
    <p id="outside">{{ outside }}</p>
    <p id="width" v-resize="size => width = size.width" :style="{ width: isWide ? '300px' : '200px' }">{{ width }}</p>
    <ul v-infinite-scroll="() => { rows += 10 }" style="height: 100px; overflow: auto">
      <li v-for="row in rows" :key="row" style="height: 30px">{{ row }}</li>
    </ul>
    <p id="prompt" @click="ask">Rename</p>
    <p id="confirm" @click="$confirm('Delete?').catch(reason => answer = reason)">Delete</p>
    <p id="answer">{{ answer }}</p>
  </main>
</template>`

const onlyAffix = `<template>
  <main style="height: 3000px">
    <NuxtLink to="/" no-prefetch>Everything</NuxtLink>
    <p id="alone" v-affix="10">Pinned</p>
  </main>
</template>`

const table = `<script setup lang="ts">
const list = (page: number) => $fetch('/api/parts', { query: { page } })
const { data } = await useAsyncData('parts', () => list(1))
const { rows, page } = useTable({ initial: data, pageSize: 1, fetch: query => list(query.page) })
</script>

<template>
  <p id="row" @click="page++">{{ rows[0]?.name }}</p>
</template>`

const element = `<template>
  <main>
    <el-affix><p id="busy" v-loading="true">Orders</p></el-affix>
    <p id="ask" @click="ElMessageBox.confirm('Delete?').catch(ElMessage.info)">Delete</p>
  </main>
</template>`

export const configOf = (options: object | string) => `export default defineNuxtConfig({
  compatibilityDate: '2025-07-15', telemetry: false, devtools: { enabled: false }, sourcemap: false,
  ${typeof options === 'string' ? options : JSON.stringify(options).slice(1, -1)}
})`

const common = {
  'app/app.vue': '<template><NuxtPage /></template>',
  'app/pages/affix.vue': onlyAffix,
  // A directive of the app's own, which the templates look up at run time.
  'app/plugins/focus.ts': `export default defineNuxtPlugin(({ vueApp }) => {
    vueApp.directive('focus', { mounted: el => el.focus() })
  })`,
}

const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

/** The same site twice: set up by the module, and by a plugin written by hand. */
export const sites = {
  ...under('module', {
    ...common,
    'nuxt.config.ts': configOf({ modules: ['vue-knack/nuxt'], knack: { zIndex: 3000, element: true } }),
    'app/pages/index.vue': everything,
    'app/pages/element.vue': element,
    'app/pages/table.vue': table,
    'server/api/parts.ts': `export default defineEventHandler(event => (
      { rows: [{ name: 'Part ' + getQuery(event).page }], total: 2 }))`,
  }),
  ...under('plugin', {
    ...common,
    'nuxt.config.ts': configOf({}),
    'app/pages/index.vue': everything
      .replace('\n', '\nimport { $confirm, $prompt, nextZIndex, useZIndex } from \'vue-knack\'\n'),
    'app/plugins/knack.ts': `import Knack from 'vue-knack'
      export default defineNuxtPlugin(({ vueApp }) => { vueApp.use(Knack, { zIndex: 3000 }) })`,
  }),
}
