import { isSpacer } from './observeMutations'
import { ancestorsOf } from './tree'

/** On each side. A box with more siblings is one of a list, whose changes show in its parent's size. */
const NEAREST = 3

function siblingsOf(box: Element, step: 'previousElementSibling' | 'nextElementSibling'): Element[] {
  const siblings: Element[] = []
  for (let other = box[step]; other && siblings.length < NEAREST; other = other[step]) {
    if (!isSpacer(other)) siblings.push(other)
  }
  return siblings
}

/** The boxes beside an element and its ancestors. In a parent of a set size, they move it and resize nothing else. */
export function neighboursOf(el: Element): Element[] {
  return [el, ...ancestorsOf(el)].filter(box => !box.matches('html, body'))
    .flatMap(box => [...siblingsOf(box, 'previousElementSibling'), ...siblingsOf(box, 'nextElementSibling')])
}
