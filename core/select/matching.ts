import { foldQuery } from '../data/foldText'
import { matchText } from '../data/matchText'
import type { Entry } from './catalog'

/** The scripts that an IME makes out of other letters. */
const CONVERTED = /[\p{sc=Han}\p{sc=Hiragana}]/u
/** Romaji, pinyin or zhuyin that has not become anything yet. */
const UNCONVERTED = /[a-z'\s\p{sc=Bopomofo}]+$/u

export function containing<Item>(entries: Entry<Item>[], query: string): Entry<Item>[] {
  return matchText(entries, query, (entry, test) => test(entry.text))
}

/** The options that a composition may yet lead to, while its own letters match none. `settled` came before it. */
export function stillPossible<Item>(entries: Entry<Item>[], query: string, settled: string): Entry<Item>[] {
  const convertible = entries.filter(entry => CONVERTED.test(entry.text))
  const stem = foldQuery(query).replace(UNCONVERTED, '')
  const found = convertible.filter(entry => entry.text.includes(stem))
  return found.length > 0 ? found : containing(convertible, settled)
}

/** The option whose whole label is the query. Of several, the one that also has its case and accents. */
export function namedBy<Item>(entries: Entry<Item>[], query: string): Entry<Item> | undefined {
  const text = foldQuery(query)
  const found = text ? entries.filter(entry => entry.text === text) : []
  const spelled = query.trim()
  return found.find(entry => entry.label === spelled)
    ?? found.find(entry => entry.label.toLowerCase() === spelled.toLowerCase())
    ?? found.at(0)
}

/** The option that a browser means as it fills in a field: by its label, or by its value, such as a country's code. */
export function filledInAs<Item>(entries: Entry<Item>[], text: string): Entry<Item> | undefined {
  const code = text.trim().toLowerCase()
  return namedBy(entries, text) ?? entries.find(({ key }) => Object(key) !== key && String(key).toLowerCase() === code)
}
