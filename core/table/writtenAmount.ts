// Amounts as they are written for people: "-$1,250.50", "1.250,50 €", "(7.2%)", "12 kg".

export type DecimalMark = '.' | ','

const START = /^(?<open>\()?(?<sign>[+-])?(?:[A-Z]{0,2}\p{Sc}\s?(?<innerSign>[+-])?)?(?=\d)/u
/** In India all groups but the last have two digits. */
const GROUPED = /^(?<whole>[1-9]\d{0,2}(?<mark>[,.'’\s])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](?<fraction>\d+))?(?![.,]?\d)/
/** A second mark makes a version, an address or a list, whose parts count apart. */
const UNGROUPED = /^(?<whole>\d+)(?:[.,](?<fraction>\d+)(?![\d.]|,\d))?/
const CURRENCY = /\p{Sc}/u
const DEBT = /^\(.*[\p{Sc}%].*\)$/u

export function decimalMarkOf(locale?: string): DecimalMark {
  return new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.'
}

function groupedParts(digits: string, text: string, decimalMark: DecimalMark): Record<string, string> | undefined {
  const parts = GROUPED.exec(digits)?.groups
  if (!parts || parts.fraction) return parts
  const { whole, mark } = parts
  const isLoneMark = whole.indexOf(mark) === whole.lastIndexOf(mark)
  const isThousands = isLoneMark ? mark !== decimalMark : mark !== '.' || CURRENCY.test(text)
  return isThousands ? parts : undefined
}

/** The number that a text starts with, as JavaScript writes it. Only the locale can tell what "1,250" is. */
export function writtenAmount(text: string, decimalMark: DecimalMark): string | undefined {
  const start = START.exec(text)
  const { open, sign, innerSign } = start?.groups ?? {}
  if (!start || (open && !DEBT.test(text))) return undefined
  const digits = text.slice(start[0].length)
  const { whole, fraction = '0' } = groupedParts(digits, text, decimalMark) ?? UNGROUPED.exec(digits)!.groups!
  return `${open ? '-' : sign ?? innerSign ?? ''}${whole.replace(/\D/g, '')}.${fraction}`
}
