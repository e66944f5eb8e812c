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
