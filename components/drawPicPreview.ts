import { h } from 'vue'
import type { VNode, VNodeChild } from 'vue'
import type { KnackLabels } from '../composables/internal/config'
import type { PicPreviewStatus, UsePicPreviewReturn } from '../composables/picPreview/types'

function statusText(status: PicPreviewStatus, labels: KnackLabels): string | undefined {
  if (status === 'error') return labels.pictureError ?? 'This picture could not be loaded'
  if (status === 'loading') return labels.loading ?? 'Loading'
}

/** The preview's default markup. Its inline styles keep it usable with no stylesheet. */
export function drawPicPreview(viewer: UsePicPreviewReturn, close: () => void, labels: KnackLabels = {}): VNodeChild {
  const count = viewer.pictures.value.length
  const status = viewer.status.value
  const button = (name: keyof KnackLabels, label: string, sign: string, onClick: () => void): VNode =>
    h('button', { 'type': 'button', 'data-knack-pic-button': name, 'aria-label': labels[name] ?? label, onClick }, sign)
  const box = (name: string, inset: string, props: object, children: VNodeChild[]): VNode => h('div', {
    [`data-knack-pic-${name}`]: status,
    style: {
      position: 'absolute',
      inset,
      margin: 'auto',
      width: 'fit-content',
      height: 'fit-content',
      background: 'var(--knack-surface,Canvas)',
    },
    ...props,
  }, children)

  return [
    h('img', viewer.imageProps.value),
    box('status', '0', { role: 'status' }, [statusText(status, labels)]),
    box('close', '12px 12px auto auto', {}, [button('close', 'Close', '×', close)]),
    box('tools', 'auto 0 12px', {}, [
      count > 1 && [
        button('previous', 'Previous picture', '‹', viewer.previous),
        h('span', { role: 'status', dir: 'ltr' }, ` ${viewer.index.value + 1} / ${count} `),
        button('next', 'Next picture', '›', viewer.next),
      ],
      button('rotate', 'Rotate', '↻', () => viewer.rotate(90)),
      button('zoomOut', 'Zoom out', '−', viewer.zoomOut),
      button('zoomIn', 'Zoom in', '+', viewer.zoomIn),
    ]),
  ]
}
