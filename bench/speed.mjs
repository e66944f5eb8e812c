// Measures the workloads beside the floor and the peers. A run of all of them rewrites the docs' tables and chart.
import { readdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { drawChart } from './chart.mjs'
import { countAffixCalls } from './idleAffix.mjs'
import { measure, profileOf } from './measure.mjs'
import { growthTable, idleTable, isLargeApp, speedTables, writeSection } from './report.mjs'
import { startSite } from './site.mjs'

const IDLE = 'affix-idle'
const GROWTH_ROUNDS = 3

function fail(message) {
  console.error(`[vue-knack] ${message}`)
  process.exit(1)
}

const { positionals: filters, values: { quick, profile, rounds: asked } } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, profile: { type: 'boolean' }, rounds: { type: 'string' } },
})
const known = [...readdirSync('bench/workloads').map(file => file.replace(/\.js$/, '')), IDLE]
const unknown = filters.find(filter => !known.some(name => name.includes(filter)))
if (unknown) fail(`"${unknown}" matches no workload. There are: ${known.join(', ')}.`)
if (asked !== undefined && !/^[1-9]\d*$/.test(asked)) fail(`--rounds is "${asked}". Give a whole number above 0.`)
const chosen = known.filter(name => !filters[0] || filters.some(filter => name.includes(filter)))
  .sort((a, b) => isLargeApp(b) - isLargeApp(a))

const site = await startSite({ minify: !profile })
const results = []
const idle = []
try {
  for (const name of chosen.filter(name => name !== IDLE)) {
    console.error(`Measuring ${name}`)
    const workload = { name, ...await import(`./workloads/${name}.js`) }
    const { title, count, peers } = workload
    const rounds = Number(asked ?? workload.rounds)
    const libraries = ['floor', 'knack']
    const base = await measure(site, workload, {
      libraries: quick ? libraries : [...libraries, ...peers],
      count,
      rounds,
    })
    // The large app has workloads of its own for that.
    const tenfold = !quick && !isLargeApp(name)
      && await measure(site, workload, { libraries, count: count * 10, rounds: Math.min(rounds, GROWTH_ROUNDS) })
    results.push({ name, title, rounds, base, tenfold })
    if (profile) console.log(`${title}: ${await profileOf(site, workload)}`)
  }
  if (chosen.includes(IDLE)) {
    for (const position of ['sticky', 'fixed']) idle.push(await countAffixCalls(site, position))
  }
}
finally {
  await site.close()
}

const machine = `Chromium ${site.version} on ${cpus().length} cores of ${cpus()[0].model.trim()}.`
const grown = results.filter(({ tenfold }) => tenfold)
const sections = {
  speed: results[0] && `${speedTables(results)}\n${machine}\n`,
  growth: grown[0] && growthTable(grown),
  idle: idle[0] && idleTable(idle),
}
console.log(Object.values(sections).filter(Boolean).join('\n'))

if (!filters[0] && !quick && !profile && !asked) {
  for (const [name, text] of Object.entries(sections)) writeSection(name, text)
  writeFileSync('docs/performance.svg', drawChart(results))
}
if (idle.some(({ pinned }) => pinned)) fail('An affix ran script on scroll frames in which its state did not change.')
