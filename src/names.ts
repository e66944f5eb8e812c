// Generated from features.json by `npm run generate`.

export const functions: readonly string[] = [
  'useAffix',
  'useResizeObserver',
  'useClickOutside',
  'useInfiniteScroll',
  'nextZIndex',
  'useZIndex',
  'useLayer',
  'usePageFullscreen',
  'usePopper',
  'useLoading',
  'showLoading',
  'useMessages',
  'showMessage',
  'showNotification',
  'useMessageBox',
  'showMessageBox',
  'showAlert',
  'showConfirm',
  'showPrompt',
  'usePicPreview',
  'showPicPreview',
  'useSelect',
  'useTable',
]

export const directives: readonly string[] = [
  'vAffix',
  'vResize',
  'vClickoutside',
  'vClickOutside',
  'vInfiniteScroll',
  'vLoading',
  'vPicPreview',
]

export const components: readonly string[] = [
  'KnackAffix',
  'KnackLayer',
  'KnackPopper',
  'KnackOutlet',
]

export const properties: readonly string[] = [
  '$loading',
  '$message',
  '$notify',
  '$alert',
  '$confirm',
  '$prompt',
  '$msgbox',
  '$picPreview',
]
