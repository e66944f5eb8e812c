/** A number of any length, as `sign` × 0.`digits` × 10 to the `exponent`. The digits have no zero at either end. */
export interface Decimal {
  sign: number
  digits: string
  exponent: number
}

/** Takes apart the text of a finite number. */
export function toDecimal(text: string): Decimal {
  const [mantissa, power = '0'] = text.replace(/^[+-]/, '').split(/e/i)
  const [whole, fraction = ''] = mantissa.split('.')
  const significant = (whole + fraction).replace(/^0+/, '')
  if (!significant) return { sign: 0, digits: '', exponent: 0 }
  return {
    sign: text.startsWith('-') ? -1 : 1,
    digits: significant.replace(/0+$/, ''),
    exponent: significant.length - fraction.length + Number(power),
  }
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign
  if (a.digits === b.digits) return 0
  return a.digits < b.digits ? -a.sign : a.sign
}
