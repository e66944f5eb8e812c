/** Letters with a stroke or a ligature, which Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' }

/** Text without its case and accents, for matching. Marks that make another letter, as in Japanese or Hindi, stay. */
export function foldText(text: string): string {
  const decomposed = text.toLowerCase().normalize('NFD')
  return decomposed.replace(/[\u0300-\u036F]|[ßæœøłđıς]/g, letter => PLAIN[letter] ?? '').normalize()
}
