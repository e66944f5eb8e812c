// Measures what each import adds to an app, and fails if one has outgrown its limit.
// --write also measures Element's and updates the docs' table, and --limits sets every limit anew.
import { readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { table, writeSection } from './report.mjs'

const BUDGETS = 'bench/budgets.json'
const HEADROOM = 1.1
const { values: flags } = parseArgs({ options: { write: { type: 'boolean' }, limits: { type: 'boolean' } } })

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
const budgets = JSON.parse(readFileSync(BUDGETS, 'utf8'))
const rows = []

async function sizeOf(imports, from) {
  return await gzippedSize(`${APP}import { ${imports} } from '${from}'\nwindow.used = [${imports}]`) - base
}

const quoted = imports => imports.split(', ').map(name => `\`${name}\``).join(', ')

for (const budget of budgets) {
  const { imports, element, from = 'vue-knack' } = budget
  const size = await sizeOf(imports, from)
  // Other libraries are measured for comparison, and have no limit.
  const isOurs = from.startsWith('vue-knack')
  const theirs = element && flags.write ? [quoted(element), await sizeOf(element, 'element-plus')] : ['', '']
  rows.push([quoted(imports) + (isOurs ? '' : ` from ${from}`), size, ...theirs].map(cell => cell.toLocaleString('en')))
  if (!isOurs) continue

  if (flags.limits) budget.limit = Math.ceil(size * HEADROOM / 50) * 50
  if (budget.limit === undefined || size > budget.limit) {
    console.error(`${imports} adds ${size} bytes, and its limit in ${BUDGETS} is ${budget.limit ?? 'missing'}. `
      + 'If it needs them, raise the limit, or run: npm run size -- --limits')
    process.exitCode = 1
  }
}

const sizes = table(['Import', 'Bytes', 'In Element Plus', 'Bytes'], rows)
console.log(sizes)
if (flags.write) writeSection('sizes', sizes)
if (flags.limits) {
  const lines = budgets.map(budget => `  ${JSON.stringify(budget, null, 1).replace(/\n ?/g, ' ')}`)
  writeFileSync(BUDGETS, `[\n${lines.join(',\n')}\n]\n`)
}
