import { configOf } from '../../composables/internal/config'
import { currentOwner } from '../../composables/internal/owner'
import { picturesOf } from '../../composables/picPreview/pictures'
import { useBehaviour } from '../../composables/internal/useBehaviour'
import { contextOf } from '../../composables/internal/vueTree'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { sourceOf, watchGallery } from '../../core/picPreview/gallery'
import { hasBox } from '../../core/dom/visibility'
import type { PicPreviewSource } from '../showPicPreview'
import { openPicPreview, previewOptionsOf } from './openPicPreview'

/** Opens the preview from an element's images, and closes it when the element goes. */
export function usePicGallery(el: Element, source: () => PicPreviewSource | boolean | null | undefined): void {
  const owner = currentOwner()
  const context = owner ? contextOf(owner.appContext.app, owner) : undefined
  const stops: Stop[] = []
  let close: Stop | undefined

  function open(all: HTMLImageElement[], chosen = all[0]): void {
    const options = previewOptionsOf(source() || undefined)
    const named = picturesOf(options.images)
    const own = named[0] ? all : all.filter(image => image === chosen || hasBox(image))
    const images = named[0]
      ? named.map((picture, at) => ({ alt: named.length === own.length ? own[at].alt : '', ...picture }))
      : own.map(image => ({ src: sourceOf(image), alt: image.alt }))
    // One image that names a whole list opens at itself.
    const index = own[1] ? own.indexOf(chosen) : options.index ?? Math.max(0, named.findIndex(({ src }) => src === chosen?.getAttribute('src')))
    // No hook tells a directive that KeepAlive has put its page away, but the element loses its size.
    const observer = globalThis.ResizeObserver && new ResizeObserver(() => el.isConnected || setTimeout(close!))
    observer?.observe(el)
    close = openPicPreview({
      ...options,
      images,
      index,
      onClose(last) {
        observer?.disconnect()
        return options.onClose?.(last)
      },
    }, el.ownerDocument, context, owner)
  }

  function end(): void {
    close?.()
    stopAll(stops)
  }

  useBehaviour(() => {
    if (source() === false || source() === null) end()
    else if (!stops[0]) stops.push(...watchGallery(el, () => configOf(context).labels?.viewPicture ?? 'View picture', open))
  }, { undo: end })
}
