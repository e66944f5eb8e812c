import { h, render } from 'vue'
import type { AppContext, VNodeChild } from 'vue'
import type { Stop } from '../core/dom/listen'
import { outsideMounting } from './outsideMounting'

/** Renders into an element outside the app's tree, with the app's plugins and provides. Renders again when what it read changes. */
export function mountContent(into: Element, context: AppContext | undefined, draw: () => VNodeChild): Stop {
  const vnode = h({ render: draw })
  vnode.appContext = context ?? null
  let isStopped = false
  outsideMounting(() => isStopped || render(vnode, into))
  return () => {
    isStopped = true
    render(null, into)
  }
}
