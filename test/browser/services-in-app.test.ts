import { ElConfigProvider, ElEmpty } from 'element-plus'
import elementZhCn from 'element-plus/es/locale/lang/zh-cn'
import { describe, expect, onTestFinished, test } from 'vitest'
import { h, inject, KeepAlive, provide, ref } from 'vue'
import { createI18n } from 'vue-i18n'
import Knack, { KnackOutlet, showConfirm, showLoading, showMessage, showMessageBox, showPicPreview } from 'vue-knack'
import * as labelSets from 'vue-knack/labels'
import manual from '../../docs/services.md?raw'
import { $, click, render, settle } from '../support'
import { addStyles } from './boxes-fixture'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>'
const Reader = { setup: () => (text => () => h('b', text))(`${inject('theme', 'none')} ${inject('user', 'none')}`) }
const Provider = {
  props: ['values'],
  setup({ values }, { slots }) {
    for (const [key, value] of Object.entries(values)) provide(key, value)
    return () => slots.default()
  },
}
const providing = (values, child) => h(Provider, { values }, () => child)

const SERVICES = {
  box: content => (showConfirm(h(content)), showMessageBox.closeAll),
  message: content => showMessage({ message: h(content), duration: 0 }).close,
  mask: content => showLoading({ spinner: content }).close,
}

describe.each(Object.entries(SERVICES))('the content of a %s', (_, show) => {
  async function textIn(content = Reader) {
    const close = show(content)
    await settle(1)
    const text = $('b, .el-empty').textContent
    close()
    await expect.poll(() => document.querySelector('b, .el-empty')).toBe(null)
    return text
  }

  test('sees what is provided at the outlet, for as long as that is in the page', async () => {
    const isShown = ref(true)
    const Page = { render: () => providing({ theme: 'dark' }, h(KnackOutlet)) }
    render({ render: () => h('div', h(KeepAlive, isShown.value ? h(Page) : h('hr'))) })
    const texts = []
    for (const value of [true, false, true]) {
      isShown.value = value
      await settle(1)
      texts.push(await textIn())
    }
    expect(texts).toEqual(['dark none', 'none none', 'dark none'])
  })

  test('keeps what its caller is provided with, though it is raised before the outlet is there', async () => {
    const Caller = { setup: () => (onTestFinished(show(Reader)), () => null) }
    const branches = () => [providing({ user: 'Ada' }, h(Caller)), providing({ theme: 'dark' }, h(KnackOutlet))]
    render({ render: () => providing({ theme: 'light' }, h('div', branches())) })
    await expect.poll(() => document.querySelector('b')?.textContent).toBe('dark Ada')
  })

  test('is in the language of an el-config-provider', async () => {
    render({ render: () => h(ElConfigProvider, { locale: elementZhCn }, () => h(KnackOutlet)) })
    expect(await textIn({ render: () => h(ElEmpty) })).toBe('暂无数据')
  })
})

describe('labels', () => {
  test.each(['a getter', 'a ref'])('as %s follow the language, also in what is open', async (form) => {
    const { locale } = createI18n({ legacy: false, locale: 'en' }).global
    const held = ref()
    const labels = form === 'a ref' ? held : () => labelSets[locale.value]
    render({ template: `<img v-pic-preview src='${PICTURE}'><p v-loading="true">Text</p>` }, {
      global: { plugins: [[Knack, { labels }]] },
    })
    onTestFinished(showMessage({ message: 'Saved', showClose: true, duration: 0 }).close)
    onTestFinished(showPicPreview(PICTURE).close)
    onTestFinished(showMessageBox.closeAll)
    showConfirm('Delete?')
    const named = ['img', '[data-knack-spinner]', '[data-knack-message] button', '[data-knack-pic-preview]']
    const words = () => [$('[data-knack-part=cancel]').textContent, ...named.map(each => $(each).ariaLabel)]
    await settle()
    expect(words()).toEqual(['Cancel', 'View picture', 'Loading', 'Close', 'Picture preview'])
    locale.value = 'de'
    held.value = labelSets.de
    await settle()
    expect(words()).toEqual(['Abbrechen', 'Bild ansehen', 'Wird geladen', 'Schließen', 'Bildvorschau'])
  })
})

test('the manual\'s rules bring a filter to boxes and messages, and a watermark that takes no click', async () => {
  addStyles(/```css\n(html, [^`]*)/.exec(manual)[1].replace('/watermark.svg', PICTURE))
  render({ template: '<p>Page</p>' })
  onTestFinished(showMessage({ message: 'Saved', duration: 0 }).close)
  const answer = showConfirm('Delete?')
  await settle()
  const filters = ['dialog', '[data-knack-message]'].map(each => getComputedStyle($(each)).filter)
  expect(filters).toEqual(['grayscale(1)', 'grayscale(1)'])
  expect(getComputedStyle($('dialog'), '::after').backgroundImage).toContain('svg')
  await click('[data-knack-part=confirm]')
  expect(await answer).toBe(true)
})
