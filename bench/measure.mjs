import { profile } from './profile.mjs'
import { isLargeApp } from './report.mjs'

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

async function metric(cdp, name) {
  const { metrics } = await cdp.send('Performance.getMetrics')
  return metrics.find(each => each.name === name).value
}

async function liveHeap(cdp) {
  await cdp.send('HeapProfiler.collectGarbage')
  return metric(cdp, 'JSHeapUsedSize')
}

const run = (page, workload) => workload.drive?.(page) ?? page.evaluate(() => window.bench.run())

async function openTab(site, workload, library) {
  const tab = await site.open()
  // The thread's own clock leaves out the time that other processes take.
  await tab.cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  await tab.page.evaluate(names => window.load(...names), [workload.name, library])
  return tab
}

/** Mounts the scene, unless it is there from the last round. Gives the heap that it holds. */
async function mount({ page, cdp }, count) {
  const empty = await liveHeap(cdp)
  await page.evaluate(count => window.bench.mount(count), count)
  await page.evaluate(() => window.bench.prepare())
  return await liveHeap(cdp) - empty
}

async function sample(tab, workload, count) {
  const { page, cdp } = tab
  const bytes = await mount(tab, count)
  const start = await metric(cdp, 'TaskDuration')
  await run(page, workload)
  const ms = (await metric(cdp, 'TaskDuration') - start) * 1000
  await page.evaluate(() => window.bench.check())
  // Mounting the large app takes longer than most of its workloads.
  if (!isLargeApp(workload.name)) await page.evaluate(() => window.bench.unmount())
  return { ms, bytes }
}

/** Each library's median main-thread time for a workload, and the heap that its mounted scene holds. */
export async function measure(site, workload, { libraries, count, rounds }) {
  const tabs = []
  for (const library of libraries) tabs.push({ library, samples: [], ...await openTab(site, workload, library) })

  // Round 0 warms up. The order rotates, so that no library always follows the same one.
  for (let round = 0; round <= rounds; round++) {
    for (const index of tabs.keys()) {
      const tab = tabs[(index + round) % tabs.length]
      const result = await sample(tab, workload, count).catch((cause) => {
        throw new Error(`${workload.name} failed with ${tab.library}.`, { cause })
      })
      if (round) tab.samples.push(result)
    }
  }

  for (const { page } of tabs) await page.close()
  return Object.fromEntries(tabs.map(({ library, samples }) =>
    [library, { ms: median(samples.map(each => each.ms)), bytes: median(samples.map(each => each.bytes)) }]))
}

/** Where vue-knack's time goes in one round of a workload, after one of warming up. */
export async function profileOf(site, workload) {
  const { page, cdp } = await openTab(site, workload, 'knack')
  await sample({ page, cdp }, workload, workload.count)
  await mount({ page, cdp }, workload.count)
  const report = await profile(cdp, () => run(page, workload))
  await page.close()
  return report
}
