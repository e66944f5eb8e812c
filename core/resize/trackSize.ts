import type { Stop } from '../dom/listen'
import { observeSize } from '../dom/observeSize'
import { styleOf, windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'

export interface Size {
  width: number
  height: number
}

export interface SizeChange {
  entry: ResizeObserverEntry
  size: Size
  /** This is the size that the element was found with. */
  isFirst: boolean
}

export interface SizeListener {
  onChange: (change: SizeChange) => void
  onError: (error: unknown) => void
}

/** Safari throws when asked for device pixels. */
function observableBox(box: ResizeObserverBoxOptions): ResizeObserverBoxOptions {
  if (box !== 'device-pixel-content-box') return box
  return 'devicePixelContentBoxSize' in (globalThis.ResizeObserverEntry?.prototype ?? {}) ? box : 'content-box'
}

function estimateDevicePixels({ contentRect, target }: ResizeObserverEntry): Size {
  const ratio = windowOf(target).devicePixelRatio
  return { width: Math.round(contentRect.width * ratio), height: Math.round(contentRect.height * ratio) }
}

function sizeOf(entry: ResizeObserverEntry, box: ResizeObserverBoxOptions): Size {
  if (box === 'content-box') {
    const { width, height } = entry.contentRect
    return { width, height }
  }
  const fragments = box === 'border-box' ? entry.borderBoxSize : entry.devicePixelContentBoxSize
  const size = fragments?.[0]
  if (!size) return estimateDevicePixels(entry)
  return styleOf(entry.target).writingMode.startsWith('horizontal')
    ? { width: size.inlineSize, height: size.blockSize }
    : { width: size.blockSize, height: size.inlineSize }
}

/** Reports each size that an element takes while it is shown. */
export function trackSize(el: Element, box: ResizeObserverBoxOptions, listener: SizeListener): Stop {
  let last: Size | undefined
  let isFirst = true

  return observeSize(el, observableBox(box), (entry) => {
    // The observer is shared, and the other elements must still be told.
    try {
      const size = sizeOf(entry, box)
      const isNew = size.width !== last?.width || size.height !== last.height
      if (isNew && (size.width > 0 || size.height > 0 || hasBox(el))) {
        last = size
        listener.onChange({ entry, size, isFirst })
      }
    }
    catch (error) {
      listener.onError(error)
    }
    isFirst = false
  })
}
