import { createI18n } from 'vue-i18n'

export const i18n = createI18n({
  legacy: false,
  locale: 'en',
  messages: { en: { sure: 'Delete this order?' }, zh: { sure: '删除此订单？' } },
})
