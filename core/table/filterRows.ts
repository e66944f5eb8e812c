import { foldQuery, foldText } from '../data/foldText'
import { asList, asText, createKeyFinder } from '../data/looseKeys'
import { matchText } from '../data/matchText'
import { valueAt } from '../data/valueAt'
import { ownText } from './ownText'
import { filledEntries } from './query'

type Test = (cell: unknown) => boolean

/** Dates become their ISO texts, so that equal ones match. */
const plain = (value: unknown): unknown => value instanceof Date ? asText(value) : value?.valueOf()

/** What a person could take a value to say. */
function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf)
  if (value instanceof Date) return [String(value), value.toJSON() ?? '']
  const text = ownText(value)
  return text === undefined ? [] : [text]
}

function containing<Row>(rows: Row[], key: string, query: string): Row[] {
  const id = foldQuery(query)
  return matchText(rows, query, (row, test) => {
    const cell = valueAt(row, key)
    // A list of numbers is one of ids, and 12 is not 2.
    if (Array.isArray(cell) && typeof cell[0] === 'number') return cell.some(each => String(each) === id)
    return textsOf(cell).some(text => test(foldText(text)))
  })
}

function isOneOf(wanted: unknown[], cells: unknown[]): Test {
  const findOwn = createKeyFinder(new Set(cells.flat().map(plain)))
  const choices = new Set(wanted.flatMap((each) => {
    return each instanceof Date ? [plain(each), each.getTime()] : [findOwn(plain(each))]
  }))
  const isChoice = (value: unknown): boolean => choices.has(plain(value))
    || (value instanceof Date && choices.has(value.getTime()))
  return cell => Array.isArray(cell) ? cell.some(isChoice) : isChoice(cell)
}

/**
 * A text must be contained in the row's value, and anything else must equal it, or have an item that does.
 * `isChoice` names the filters whose text is a list of one or a number, as a URL gives them back.
 */
export function filterRows<Row>(rows: Row[], filters: object, isChoice: (key: string) => boolean): Row[] {
  return filledEntries(filters).reduce((left, [key, wanted]) => {
    if (typeof wanted === 'string' && !isChoice(key)) return containing(left, key, wanted)
    const passes = isOneOf(asList(wanted), rows.map(row => valueAt(row, key)))
    return left.filter(row => passes(valueAt(row, key)))
  }, rows)
}
