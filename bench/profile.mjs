import { table } from './report.mjs'

const SHOWN = 15
const PHASES = { all: 'TaskDuration', style: 'RecalcStyleDuration', layout: 'LayoutDuration' }

/** Each function's milliseconds: its `own`, and in `total` with what it calls. */
function timesOf({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map(node => [node.id, node]))
  const parents = new Map(nodes.flatMap(node => (node.children ?? []).map(id => [id, node])))
  const times = new Map()
  for (const [index, id] of samples.entries()) {
    const names = []
    for (let node = byId.get(id); parents.has(node.id); node = parents.get(node.id)) {
      names.push(node.callFrame.functionName || `(in ${parents.get(node.id).callFrame.functionName})`)
    }
    for (const name of new Set(names)) {
      const time = times.get(name) ?? { name, own: 0, total: 0 }
      time.total += timeDeltas[index] / 1000
      if (name === names[0]) time.own += timeDeltas[index] / 1000
      times.set(name, time)
    }
  }
  times.delete('(idle)')
  return [...times.values()]
}

async function phasesOf(cdp) {
  const { metrics } = await cdp.send('Performance.getMetrics')
  return Object.values(PHASES).map(name => metrics.find(metric => metric.name === name).value * 1000)
}

/** Does `work` under the CPU profiler, and tells where the time went. */
export async function profile(cdp, work) {
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 })
  await cdp.send('Profiler.start')
  const before = await phasesOf(cdp)
  await work()
  const after = await phasesOf(cdp)
  const times = timesOf((await cdp.send('Profiler.stop')).profile)

  const phases = Object.keys(PHASES).map((name, index) => `${name} ${(after[index] - before[index]).toFixed(0)} ms`)
  const [own, total] = ['own', 'total'].map(key =>
    times.toSorted((a, b) => b[key] - a[key]).slice(0, SHOWN).map(time => [time.name, time[key].toFixed(1)]))
  const rows = own.map((cells, index) => [...cells, ...total[index]])
  return `${phases.join(', ')}\n\n${table(['Function', 'Own ms', 'Function', 'With its calls, ms'], rows)}`
}
