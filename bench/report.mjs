import { readFileSync, writeFileSync } from 'node:fs'

export const TARGET = 1.25
export const LIBRARIES = { knack: 'vue-knack', element: 'Element Plus', vueuse: 'VueUse' }
const PAGE = 'docs/performance.md'

export const ratioOf = (result, library) => result[library].ms / result.floor.ms

function table(heads, rows) {
  return [heads, heads.map((_, index) => index ? '---:' : '---'), ...rows]
    .map(cells => `| ${cells.join(' | ')} |\n`).join('')
}

export function speedTable(results) {
  const heads = ['Workload', 'Rounds', 'Floor, ms', ...Object.values(LIBRARIES), `Target of ${TARGET}`]
  return table(heads, results.map(({ title, target = TARGET, rounds, base }) => [
    title,
    rounds,
    base.floor.ms.toFixed(1),
    ...Object.keys(LIBRARIES).map(library => base[library] ? ratioOf(base, library).toFixed(2) : ''),
    `${ratioOf(base, 'knack') > target ? 'missed' : 'met'}${target === TARGET ? '' : ` (its own is ${target})`}`,
  ]))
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
