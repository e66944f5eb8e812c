import { h, withDirectives } from 'vue'

/** Resolves in a task after the last frame, so that its observers have reported. */
export async function frames(count = 1) {
  while (count--) await new Promise(requestAnimationFrame)
  await new Promise(resolve => setTimeout(resolve))
}

export async function scrollFrames(scroller, count, distance) {
  for (let frame = 1; frame <= count; frame++) {
    await new Promise(requestAnimationFrame)
    scroller.scrollTo(0, distance * frame / count)
  }
  await frames(2)
}

/** Rows with the directives that `directivesOf` gives. Empty, since laying out text would hide what a library costs. */
export function rows(count, directivesOf = () => []) {
  return Array.from({ length: count }, () => withDirectives(h('div', { class: 'row' }), directivesOf()))
}

/** All the events of a click on the page's background, since each library listens to others. */
export async function clickOutside() {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    document.body.dispatchEvent(new PointerEvent(type, { bubbles: true, detail: 1 }))
  }
  await frames()
}

export function expectCount(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, but ${expected} expected.`)
}

/** Resolves when the transitions that have begun are over. A spinner's endless animation is not waited for. */
export async function transitions() {
  await frames(3)
  const finite = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
  await Promise.allSettled(finite.map(animation => animation.finished))
  await frames(2)
}

export const countShown = selector => [...document.querySelectorAll(selector)].filter(el => el.checkVisibility()).length

/** For a workload's `drive`: waits from Node for the page's next frame. */
export const frameIn = page => page.evaluate(() => new Promise(done => requestAnimationFrame(() => setTimeout(done))))

/** For a workload's `drive`: real clicks on the page's background. */
export async function clickBeside(page, count) {
  for (let time = 0; time < count; time++) {
    await page.mouse.click(700, 100 + 10 * time)
    await frameIn(page)
  }
}
