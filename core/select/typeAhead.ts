import { foldText } from '../data/foldText'

/** Milliseconds after which a letter starts a new word. */
const PAUSE = 700

/** Collects letters typed in a row. Gives the start of the label to look for, or nothing for a lone space. */
export function createTypeAhead(): (event: KeyboardEvent) => string {
  let word = ''
  let typedAt = 0
  return ({ key, timeStamp }) => {
    const letter = foldText(key)
    // The same letter again goes on to the next option that starts with it.
    word = ((timeStamp - typedAt > PAUSE || word === letter ? '' : word) + letter).trimStart()
    typedAt = timeStamp
    return word
  }
}
