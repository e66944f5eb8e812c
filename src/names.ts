// Generated from features.json by `npm run generate`.

export const functions: readonly string[] = [
  'useAffix',
  'useResizeObserver',
  'useClickOutside',
  'useInfiniteScroll',
  'nextZIndex',
  'useZIndex',
  'useMessages',
  'showMessage',
  'showNotification',
  'usePopper',
  'useMessageBox',
  'showMessageBox',
  'showAlert',
  'showConfirm',
  'showPrompt',
  'useLoading',
  'showLoading',
  'useLayer',
  'usePageFullscreen',
  'usePicPreview',
  'showPicPreview',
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
  'KnackPopper',
  'KnackLayer',
]

export const properties: readonly string[] = [
  '$message',
  '$notify',
  '$alert',
  '$confirm',
  '$prompt',
  '$msgbox',
  '$loading',
  '$picPreview',
]
