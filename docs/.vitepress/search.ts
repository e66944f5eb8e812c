import type { DefaultTheme } from 'vitepress'
import { labelsOf, languagesOf } from './languages'

// VitePress sends this to the browser as text, so it can use nothing from outside itself.
const tokenize = (text: string) => text.split(/\bv-|[\s\p{P}\p{S}]+/u).flatMap(word =>
  // Chinese, Japanese and Thai put no spaces between words.
  /\W/.test(word) ? Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment) : word)

/** Search in the browser, with an index for each language. */
export const search = (docs: string): DefaultTheme.Config['search'] => ({
  provider: 'local',
  options: {
    miniSearch: { options: { tokenize } },
    locales: Object.fromEntries(['', ...languagesOf(docs)].map(language =>
      [language || 'root', { translations: labelsOf(docs, language).search }])),
    _render: (source, env, md) => md.render(source, { ...env, isForSearch: true }),
  },
})
