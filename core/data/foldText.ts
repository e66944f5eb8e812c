/** What Unicode does not take apart, by the plain text that people type for it. */
const TYPED_AS = {
  'ss': 'ß', 'ae': 'æ', 'oe': 'œ', 'o': 'ø', 'l': 'ł', 'd': 'đð', 'i': 'ı', 'h': 'ħ', 'th': 'þ',
  'σ': 'ς', 'ي': 'یى', 'ك': 'ک', 'ه': 'ةہ', 'כ': 'ך', 'מ': 'ם', 'נ': 'ן', 'פ': 'ף', 'צ': 'ץ',
  '\'': '‘’‚‛ʼʻʹ′‹›´`׳', '"': '“”„‟″«»״', '-': '‐‒–—―−', '/': '⁄', 'x': '×',
}
/** The zeros of Arabic, Persian, Devanagari, Bengali and Thai. The other digits follow each. */
const ZEROS = [0x660, 0x6F0, 0x966, 0x9E6, 0xE50]
const digitsFrom = (zero: number): [string, string][] =>
  [...'0123456789'].map((digit, index) => [String.fromCharCode(zero + index), digit])
const PLAIN = /* @__PURE__ */ (() => new Map([
  ...Object.entries(TYPED_AS).flatMap(([plain, letters]) => [...letters].map(letter => [letter, plain] as const)),
  ...ZEROS.flatMap(digitsFrom),
]))()

/** Accents, Hebrew and Arabic vowel signs, and what has no width. Marks that make another letter, as in Hindi, stay. */
const UNTYPED = /[\u0300-\u036F]|[\u0591-\u05BD]|[\u064B-\u065F]|\u0640|\p{Default_Ignorable_Code_Point}/gu
const SPACE_IN_CJK = / (?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}])|([\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}]) /gu

const FIRST_FINAL = 0x11A8
/** The keys for each consonant that can end a Korean syllable. */
const FINALS = 'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
/** The keys for its vowels that take two. */
const VOWELS: Record<string, string> = {
  '\u116A': 'ㅗㅏ', '\u116B': 'ㅗㅐ', '\u116C': 'ㅗㅣ', '\u116F': 'ㅜㅓ', '\u1170': 'ㅜㅔ', '\u1171': 'ㅜㅣ', '\u1174': 'ㅡㅣ',
}
const KATAKANA_SHIFT = 0x60

/** Korean as the keys that type it: 성 is on the way to 서울, until the next key takes its last letter away. */
function spellOut(hangul: string): string {
  const finals = FINALS.split(' ')
  const keysOf = (jamo: string): string => finals[jamo.charCodeAt(0) - FIRST_FINAL] ?? VOWELS[jamo] ?? jamo
  return [...hangul.normalize('NFD')].map(keysOf).join('').normalize('NFKD')
}

const toPlain = (text: string): string => text.replace(/[^ -_a-~]/g, letter => PLAIN.get(letter) ?? letter)

function foldBeyondAscii(text: string): string {
  return toPlain(toPlain(text).normalize('NFKD').toLowerCase())
    .replace(UNTYPED, '')
    .normalize()
    .replace(/[ァ-ヶ]/g, kana => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_SHIFT))
    .replace(/\p{sc=Hangul}+/gu, spellOut)
    .replace(/\s+/g, ' ')
    .replace(SPACE_IN_CJK, '$1')
}

/** Text as it is matched: with no case, accents, width or typographic punctuation, and with single spaces. */
export function foldText(text: string): string {
  return /[^ -_a-~]/.test(text) ? foldBeyondAscii(text) : text.toLowerCase().replace(/ {2,}/g, ' ')
}

/** The same for what is searched for. A Japanese IME shows a consonant in full width until its vowel comes. */
export function foldQuery(query: string): string {
  return foldText(query.replace(/([ぁ-ゖー])[ａ-ｚ]{1,3}$/, '$1')).trim()
}
