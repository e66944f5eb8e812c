import { settle } from '../support'

const spare = []

function createFrame() {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.contentDocument.write('<!doctype html><body style="margin: 0">')
  frame.contentDocument.close()
  return frame
}

/**
 * A page of its own, so that cases can scroll and resize their windows side by side.
 * Frames are slow to make, so reused.
 */
export function openWindow(markup) {
  const frame = spare.at(-1)?.isConnected ? spare.pop() : createFrame()
  frame.style.cssText = 'position: fixed; top: 0; left: 0; width: 600px; height: 400px; border: 0; opacity: 0'
  const page = frame.contentDocument
  page.body.innerHTML = markup
  frame.contentWindow.scrollTo(0, 0)
  return { frame, page, get: id => page.getElementById(id), close: () => spare.push(frame) }
}

/** Throws what `findFault` returns, unless that goes away within a few frames. */
export async function expectNoFault(findFault) {
  await settle(2)
  for (let round = 0; round < 5 && findFault(); round++) await settle(1)
  const fault = findFault()
  if (fault) throw new Error(fault)
}
