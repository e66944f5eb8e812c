async function scroll(page, from, to, frames) {
  await page.evaluate(async ([from, to, frames]) => {
    for (let frame = 1; frame <= frames + 5; frame++) {
      if (frame <= frames) scrollTo(0, from + (to - from) * frame / frames)
      await new Promise(requestAnimationFrame)
    }
  }, [from, to, frames])
}

/** The calls of the page's own functions since the last time of asking. */
async function takeCalls(cdp) {
  const { result } = await cdp.send('Profiler.takePreciseCoverage')
  const functions = result.filter(script => script.url.includes('/assets/')).flatMap(script => script.functions)
  return functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0)
}

/** Counts the function calls while a bar pins, and then in 120 frames of scrolling during which it stays pinned. */
export async function countAffixCalls(site, position) {
  const { page, cdp } = await site.open(`idle-affix.html?${position}`)
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.startPreciseCoverage', { callCount: true })
  // Functions that ran before the counting began may never be counted.
  await page.reload()
  await scroll(page, 0, 0, 5)
  await takeCalls(cdp)
  await scroll(page, 0, 600, 10)
  const pinning = await takeCalls(cdp)
  await scroll(page, 600, 4000, 120)
  const pinned = await takeCalls(cdp)

  const found = await page.$eval(
    'header',
    bar => `${getComputedStyle(bar).position} at ${bar.getBoundingClientRect().top}`,
  )
  if (found !== `${position} at 20`) throw new Error(`The bar should be ${position} at 20, but is ${found}.`)
  if (!pinning) throw new Error('No call was counted while the bar pinned, so the counting does not work.')
  await page.close()
  return { position, pinning, pinned }
}
