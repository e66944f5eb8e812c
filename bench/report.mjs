import { readFileSync, writeFileSync } from 'node:fs'

export const LIBRARIES = { knack: 'vue-knack', element: 'Element Plus', vueuse: 'VueUse' }
const PAGE = 'docs/performance.md'

export const isLargeApp = name => name.startsWith('app-')
export const ratioOf = (result, library) => result[library].ms / result.floor.ms

export function table(heads, rows) {
  return [heads, heads.map((_, index) => index ? '---:' : '---'), ...rows]
    .map(cells => `| ${cells.join(' | ')} |\n`).join('')
}

function ratioTable(heading, results) {
  const libraries = Object.keys(LIBRARIES).filter(library => results.some(({ base }) => base[library]))
  const heads = [heading, 'Rounds', 'Floor, ms', ...libraries.map(library => LIBRARIES[library])]
  return table(heads, results.map(({ title, rounds, base }) => [
    title,
    rounds,
    base.floor.ms.toFixed(1),
    ...libraries.map(library => base[library] ? ratioOf(base, library).toFixed(2) : ''),
  ]))
}

export function speedTables(results) {
  const groups = {
    'In an app of 2,000 rows of nested components': results.filter(({ name }) => isLargeApp(name)),
    'Many instances': results.filter(({ name }) => !isLargeApp(name)),
  }
  return Object.entries(groups).filter(([, rows]) => rows.length > 0).map(group => ratioTable(...group)).join('\n')
}

export function growthTable(results) {
  const heads = ['Workload', 'Time: floor', 'Time: vue-knack', 'Heap: floor', 'Heap: vue-knack']
  return table(heads, results.map(({ title, base, tenfold }) => [
    title,
    ...['ms', 'bytes'].flatMap(
      unit => ['floor', 'knack'].map(library => (tenfold[library][unit] / base[library][unit]).toFixed(1)),
    ),
  ]))
}

export function idleTable(counts) {
  return table(['Bar', 'Calls as it pins', 'Calls in 120 frames while pinned'], counts.map(Object.values))
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in the docs' page. */
export function writeSection(name, text) {
  const marked = new RegExp(`(<!-- ${name} -->\\n)[^]*(<!-- /${name} -->)`)
  const page = readFileSync(PAGE, 'utf8')
  if (!marked.test(page)) throw new Error(`${PAGE} has no <!-- ${name} --> section.`)
  writeFileSync(PAGE, page.replace(marked, (_, open, close) => `${open}\n${text}\n${close}`))
}
