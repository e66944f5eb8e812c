export const ELEMENT_ENTRY = 'vue-knack/element'

/** What scripts use of that entry. */
export const elementValues: readonly string[] = [
  'ElMessage', 'ElNotification', 'ElMessageBox', 'ElLoading', 'ElLoadingService', 'ElLoadingDirective',
  'ElInfiniteScroll', 'ClickOutside',
]

/** Its exports, by the directives that they stand for in a template. */
export const elementDirectives: Readonly<Record<string, string>> = {
  vLoading: 'vLoading',
  vInfiniteScroll: 'ElInfiniteScroll',
  vClickOutside: 'ClickOutside',
}

export const elementComponents: readonly string[] = ['ElAffix']
