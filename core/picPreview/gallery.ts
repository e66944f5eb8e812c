import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

/** What has a use of its own for a click. A preview may be rendered inside a gallery, too. */
const CONTROL = 'a[href],button,label,summary,[data-knack-pic-preview]'

/** The URL to preview. While a new or lazy source has yet to load, `currentSrc` is the old one, or empty. */
export function sourceOf(image: HTMLImageElement): string {
  return image.dataset.previewSrc || image.complete && image.currentSrc || image.src || image.srcset.trim().split(/,?\s/)[0]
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
  const imagesNow = (): HTMLImageElement[] => el.matches('img')
    ? [el as HTMLImageElement]
    : [...el.querySelectorAll('img')].filter(image => image.closest(CONTROL) === control)
  /** The attributes that we gave each image. Those that it has from the user win. */
  const given = new Map<HTMLImageElement, Record<string, string>>()

  function mark(images: HTMLImageElement[]): void {
    const kept = new Set(images)
    for (const image of new Set([...given.keys(), ...images])) {
      const ours = given.get(image) ?? {}
      const isKept = kept.has(image)
      const wanted = { 'tabindex': '0', 'role': 'button', 'aria-haspopup': 'dialog', 'aria-label': !image.alt && label() }
      for (const [name, value] of Object.entries(wanted)) {
        if (image.getAttribute(name) !== (ours[name] ?? null)) continue
        if (isKept && value) image.setAttribute(name, ours[name] = value)
        else if (delete ours[name]) image.removeAttribute(name)
      }
      // An empty `alt` calls the image decoration, which contradicts its being a button.
      if (isKept && ours.role && image.getAttribute('alt') === '') {
        ours.alt = ''
        image.removeAttribute('alt')
      }
      if (!isKept && 'alt' in ours) image.alt ||= ''
      if (isKept) given.set(image, ours)
      else given.delete(image)
    }
  }

  const update = (): void => mark(control ? [] : imagesNow())
  const observer = new MutationObserver(update)
  observer.observe(el, { subtree: true, childList: true, attributeFilter: ['alt', 'href'] })
  update()

  return [
    listen<KeyboardEvent>(control ?? el, 'click keydown', (event) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return
      if (event.type === 'keydown' && (control || event.key !== 'Enter' && event.key !== ' ')) return
      const images = imagesNow()
      const chosen = images.find(image => image === event.target)
      // A control with words of its own keeps its meaning outside the image.
      if (!chosen && (!control || control !== el && control.textContent!.trim())) return
      event.preventDefault()
      if (!event.repeat) open(images, chosen)
    }),
    () => {
      observer.disconnect()
      mark([])
    },
  ]
}
