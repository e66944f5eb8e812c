import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import english from './labels.json'

/** The translations: each folder of docs/ that has a labels.json. */
export const languagesOf = (docs: string) =>
  readdirSync(docs).filter(name => !name.startsWith('.') && existsSync(join(docs, name, 'labels.json'))).sort()

/** The site's own words in a language, or in English for `''`. */
export const labelsOf = (docs: string, language: string): typeof english =>
  language ? { ...english, ...JSON.parse(readFileSync(join(docs, language, 'labels.json'), 'utf8')) } : english

/** The path of the English page that a page translates, or its own. Both count from docs/. */
export function originalOf(docs: string, page: string) {
  const [folder, ...rest] = page.split(/[\\/]/)
  return languagesOf(docs).includes(folder) ? rest.join('/') : page
}

export const isInEveryLanguage = (docs: string, page: string) =>
  ['', ...languagesOf(docs)].every(language => existsSync(join(docs, language, originalOf(docs, page))))
