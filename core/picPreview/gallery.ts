import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createImageButtons } from './imageButtons'

/** What has a use of its own for a click. A preview may be rendered inside a gallery, too. */
const CONTROL = 'a[href],button,label,summary,[data-knack-pic-preview]'

const isImage = (el: Element): el is HTMLImageElement => el.matches('img')

/** The URL to preview. */
export function sourceOf(image: HTMLImageElement): string {
  // While a new or lazy source has yet to load, `currentSrc` is the old one, or empty.
  const loaded = image.complete ? image.currentSrc : ''
  const [firstCandidate] = image.srcset.trim().split(/,?\s/)
  return image.dataset.previewSrc || loaded || image.src || firstCandidate
}

/**
 * Makes an image, or those in a container, open by pointer and keyboard. Images in a link or button inside the
 * container are left to it. A link or button around the element gets no second tab stop within it.
 */
export function watchGallery(
  el: Element,
  label: () => string,
  open: (images: HTMLImageElement[], chosen: HTMLImageElement | undefined) => void,
): Stop[] {
  const control = el.closest(CONTROL)
  const setButtons = createImageButtons(label)

  function imagesNow(): HTMLImageElement[] {
    return isImage(el) ? [el] : [...el.querySelectorAll('img')].filter(image => image.closest(CONTROL) === control)
  }

  /** A control around the element keeps its meaning outside the image, if it has words of its own. */
  function opensFromWholeControl(): boolean {
    return !!control && (control === el || !control.textContent?.trim())
  }

  function onActivate(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return
    // A control makes a click of the key by itself.
    const isPress = !control && (event.key === 'Enter' || event.key === ' ')
    if (event.type === 'keydown' && !isPress) return
    const images = imagesNow()
    const chosen = images.find(image => image === event.target)
    if (!chosen && !opensFromWholeControl()) return
    event.preventDefault()
    if (!event.repeat) open(images, chosen)
  }

  const update = (): void => setButtons(control ? [] : imagesNow())
  const observer = new MutationObserver(update)
  observer.observe(el, { subtree: true, childList: true, attributeFilter: ['alt', 'href'] })
  update()

  return [
    listen(control ?? el, 'click keydown', onActivate),
    () => observer.disconnect(),
    () => setButtons([]),
  ]
}
