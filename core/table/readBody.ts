import { compareDecimals, toDecimal } from './decimal'

const BYTE_ORDER_MARKS = { 'utf-8': [0xEF, 0xBB, 0xBF], 'utf-16le': [0xFF, 0xFE], 'utf-16be': [0xFE, 0xFF] }
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi
const MAY_BE_ROUNDED = /[\d.]{16}|\de[+-]?\d{3}/i
/** The most that `toPrecision` gives. */
const MOST_DIGITS = 100

function decode(bytes: Uint8Array, charset: string): string | undefined {
  const decoder = new TextDecoder(charset, { fatal: true })
  try {
    // As a stream, since Node's short cut for Latin-1 garbles the euro sign and the quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  }
  catch {
    return undefined
  }
}

/** A body's text, in the charset that it declares. Throws if that is unknown, or the bytes are not of it. */
export function decodeBody(bytes: Uint8Array, contentType: string | null): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
  const charset = marked?.[0] ?? /charset\s*=\s*"?([^\s";]+)/i.exec(contentType ?? '')?.[1] ?? 'utf-8'
  const { encoding } = new TextDecoder(charset.replace(/^utf-?8mb\d$/i, 'utf-8'))
  // Many servers declare Latin-1 by default and send UTF-8, which real Latin-1 text is next to never valid as.
  const text = (encoding === 'windows-1252' ? decode(bytes, 'utf-8') : undefined) ?? decode(bytes, encoding)
  if (text === undefined) throw new RangeError(`its bytes are not ${charset}. Declare its charset in Content-Type.`)
  return text
}

function survivesAsNumber(literal: string): boolean {
  const number = Number(literal)
  if (!/[.e]/i.test(literal)) return Number.isSafeInteger(number)
  if (!Number.isFinite(number)) return false
  const sent = toDecimal(literal)
  // Servers print a number with the fewest digits that will do, or with a fixed count of them.
  const prints = [String(number), number.toPrecision(Math.min(sent.digits.length || 1, MOST_DIGITS))]
  return prints.some(print => compareDecimals(toDecimal(print), sent) === 0)
}

/** `JSON.parse`, except that a number that would be rounded stays the text of its digits. */
export function parseExactly(json: string): unknown {
  const parsed: unknown = JSON.parse(json)
  if (!MAY_BE_ROUNDED.test(json)) return parsed
  const exact = json.replace(TEXT_OR_NUMBER, (token) => {
    return token.startsWith('"') || survivesAsNumber(token) ? token : `"${token}"`
  })
  return exact.length === json.length ? parsed : JSON.parse(exact)
}
