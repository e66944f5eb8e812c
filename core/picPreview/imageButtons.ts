/** What we have done to an image. Attributes that it has from the user win. */
interface Marks {
  given: Map<string, string>
  hadEmptyAlt: boolean
}

/** Sets an attribute, or with no value removes it, unless the user has set it. */
function give(image: HTMLImageElement, { given }: Marks, name: string, value?: string): void {
  if (image.getAttribute(name) !== (given.get(name) ?? null)) return
  if (value) {
    given.set(name, value)
    image.setAttribute(name, value)
  }
  else {
    given.delete(name)
    image.removeAttribute(name)
  }
}

function mark(image: HTMLImageElement, marks: Marks, label: string): void {
  give(image, marks, 'tabindex', '0')
  give(image, marks, 'role', 'button')
  give(image, marks, 'aria-haspopup', 'dialog')
  give(image, marks, 'aria-label', image.alt ? undefined : label)
  // An empty `alt` calls the image decoration, which contradicts its being a button.
  if (marks.given.has('role') && image.getAttribute('alt') === '') {
    marks.hadEmptyAlt = true
    image.removeAttribute('alt')
  }
}

function unmark(image: HTMLImageElement, marks: Marks): void {
  for (const name of marks.given.keys()) give(image, marks, name)
  if (marks.hadEmptyAlt && !image.alt) image.alt = ''
}

/** Returns the function that makes these images buttons, and no others. `label` names those with no `alt`. */
export function createImageButtons(label: () => string): (images: HTMLImageElement[]) => void {
  const marked = new Map<HTMLImageElement, Marks>()

  return (images) => {
    const kept = new Set(images)
    for (const [image, marks] of marked) {
      if (kept.has(image)) continue
      unmark(image, marks)
      marked.delete(image)
    }
    for (const image of images) {
      const marks = marked.get(image) ?? { given: new Map(), hadEmptyAlt: false }
      marked.set(image, marks)
      mark(image, marks, label())
    }
  }
}
