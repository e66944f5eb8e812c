import type { Stop } from '../dom/listen'
import { observeSize } from '../dom/observeSize'
import { styleOf, windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'

export interface Size {
  width: number
  height: number
}

function sizeOf(entry: ResizeObserverEntry, box: ResizeObserverBoxOptions): Size {
  if (box === 'content-box') {
    const { width, height } = entry.contentRect
    return { width, height }
  }
  const size = (box === 'border-box' ? entry.borderBoxSize : entry.devicePixelContentBoxSize)?.[0]
  if (!size) {
    const { width, height } = entry.contentRect
    const ratio = windowOf(entry.target).devicePixelRatio
    return { width: Math.round(width * ratio), height: Math.round(height * ratio) }
  }
  return styleOf(entry.target).writingMode.startsWith('h')
    ? { width: size.inlineSize, height: size.blockSize }
    : { width: size.blockSize, height: size.inlineSize }
}

/** Reports each size that an element takes while it is shown. `isFirst` marks the size it was found with. */
export function trackSize(
  el: Element,
  box: ResizeObserverBoxOptions,
  report: (entry: ResizeObserverEntry, size: Size, isFirst: boolean) => void,
): Stop {
  let last: Size | undefined
  let isFirst = true
  // Safari throws when asked for device pixels.
  const isKnown = box !== 'device-pixel-content-box'
    || 'devicePixelContentBoxSize' in (globalThis.ResizeObserverEntry?.prototype ?? {})

  return observeSize(el, isKnown ? box : 'content-box', (entry) => {
    const size = sizeOf(entry, box)
    const isNew = size.width !== last?.width || size.height !== last.height
    if (isNew && (size.width || size.height || hasBox(el))) report(entry, last = size, isFirst)
    isFirst = false
  })
}
