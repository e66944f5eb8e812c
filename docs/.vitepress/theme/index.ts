import { inBrowser, type Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { answerApi } from './answerApi'
import LiveDemo from './LiveDemo.vue'
import SiteLayout from './SiteLayout.vue'
import '../../../src/style.css'
import '../../../playground/demo.css'
import './site.css'

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp({ app }) {
    app.component('LiveDemo', LiveDemo)
    if (inBrowser) answerApi()
  },
} satisfies Theme
