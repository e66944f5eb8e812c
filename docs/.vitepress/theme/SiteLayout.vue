<script setup lang="ts">
import { dataSymbol, useData } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { computed, provide, watchPostEffect } from 'vue'

const data = useData()

// VitePress marks only the dark theme, and with no mark the library's stylesheet follows the system.
watchPostEffect(() => {
  document.documentElement.dataset.theme = data.isDark.value ? 'dark' : 'light'
})

// From a page that some language lacks, the switcher leads to the home pages.
const i18nRouting = () => 'isInEveryLanguage' in data.page.value && !!data.page.value.isInEveryLanguage
provide(dataSymbol, { ...data, theme: computed(() => ({ ...data.theme.value, i18nRouting: i18nRouting() })) })
</script>

<template>
  <DefaultTheme.Layout />
</template>
