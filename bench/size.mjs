// Measures what each import adds to an app, and fails if one has outgrown its limit. With --write, updates the docs' table.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { writeSection } from './report.mjs'

/** An app that uses as much of Vue as any real one does, so that this part is not counted as ours. */
const APP = `import { computed, createApp, h, onMounted, ref, watch, withDirectives } from 'vue'
createApp({ setup() {
  const count = ref(0)
  watch(computed(() => count.value), console.log)
  onMounted(console.log)
  return () => withDirectives(h('div'), [])
} }).mount('#app')
`

async function gzippedSize(code) {
  const entry = resolve('size-entry.js')
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { 'vue-knack': resolve('src/index.ts') } },
    plugins: [{ name: 'entry', resolveId: id => id === entry ? id : null, load: id => id === entry ? code : null }],
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry } },
  })
  return gzipSync(output[0].code, { level: 9 }).length
}

const base = await gzippedSize(APP)
const bytes = number => number?.toLocaleString('en') ?? ''
let table = '| Import | Bytes | Target | |\n| --- | ---: | ---: | --- |\n'

for (const { imports, from = 'vue-knack', target, limit = target } of JSON.parse(readFileSync('bench/budgets.json', 'utf8'))) {
  const size = await gzippedSize(`${APP}import { ${imports} } from '${from}'\nwindow.used = [${imports}]`) - base
  const names = imports.split(', ').map(name => `\`${name}\``).join(', ')
  table += `| ${names}${target ? '' : ` from ${from}`} | ${bytes(size)} | ${bytes(target)} | ${size > target ? 'missed' : ''} |\n`
  if (size > limit) {
    console.error(`${imports} adds ${size} bytes, over its limit of ${limit} in bench/budgets.json.`)
    process.exitCode = 1
  }
}

console.log(table)
if (process.argv.includes('--write')) writeSection('sizes', table)
