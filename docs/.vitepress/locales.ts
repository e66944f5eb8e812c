import type { DefaultTheme, LocaleConfig } from 'vitepress'
import { labelsOf, languagesOf } from './languages'
import { sidebarOf } from './navigation'

function localeOf(docs: string, language: string) {
  const lang = language || 'en'
  const labels = labelsOf(docs, language)
  const locale: Intl.Locale & { textInfo?: { direction: string }, getTextInfo?: () => { direction: string } } =
    new Intl.Locale(lang)
  return {
    lang,
    label: new Intl.DisplayNames(lang, { type: 'language' }).of(lang)!,
    dir: (locale.getTextInfo?.() ?? locale.textInfo)?.direction,
    themeConfig: { ...labels.theme, sourceLabel: labels.source, sidebar: sidebarOf(docs, language) },
  }
}

/** VitePress's settings for English and for each translation. */
export const localesOf = (docs: string): LocaleConfig<DefaultTheme.Config> =>
  Object.fromEntries(['', ...languagesOf(docs)].map(language => [language || 'root', localeOf(docs, language)]))
