/** Notes how far some boxes are scrolled, and returns the function that scrolls them back there at once. */
export function noteScroll(boxes: Element[]): () => void {
  const offsets = boxes.map(box => ({ box, top: box.scrollTop, left: box.scrollLeft }))
  return () => {
    for (const { box, top, left } of offsets) {
      if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ top, left, behavior: 'instant' })
    }
  }
}
