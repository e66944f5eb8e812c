import { foldQuery } from './foldText'

/** What stands between the parts of a name, and is typed in any of these ways or not at all. */
const JOINT = /(?<=[\p{L}\d])[ '-]+(?=\p{L})|(?<=\p{L})[ '-]+(?=\d)/gu

/** Matches a folded query from the start of a word, however its parts are joined. Digits keep what parts them. */
function loosePattern(text: string): RegExp {
  const letters = [...text.replace(JOINT, '')]
  const parts = letters.map((letter, index) => {
    const isInNumber = /\d/.test(letter) && /\d/.test(letters[index - 1])
    return `${index === 0 || isInNumber ? '' : '[ \'-]*'}\\u{${letter.codePointAt(0)!.toString(16)}}`
  })
  return new RegExp(`(?:^|[^\\p{L}\\d])${parts.join('')}`, 'u')
}

/**
 * The things that contain a query. If none does, those that would but for spaces, hyphens and apostrophes.
 * `passes` puts a thing's folded texts to a test.
 */
export function matchText<Thing>(
  things: Thing[],
  query: string,
  passes: (thing: Thing, test: (folded: string) => boolean) => boolean,
): Thing[] {
  const text = foldQuery(query)
  if (!text) return things
  const contains = (folded: string): boolean => folded.includes(text)
  const found = things.filter(thing => passes(thing, contains))
  if (found.length > 0) return found
  const pattern = loosePattern(text)
  const resembles = (folded: string): boolean => pattern.test(folded)
  return things.filter(thing => passes(thing, resembles))
}
