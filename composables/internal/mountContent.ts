import { defineComponent, h, onErrorCaptured } from 'vue'
import type { App, AppContext, PropType, VNodeChild } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { withOutlet } from './outlets'
import { currentOwner, reportError, runAsOwner } from './owner'
import { renderWithoutFlush } from './vueTree'

type Draw = () => VNodeChild

/** Where Vue says that an error came from: in words, or in production by a code. */
const WHILE_DRAWING = /^(setup|render) function$|#runtime-[01]$/

const Content = /* @__PURE__ */ defineComponent({
  name: 'KnackContent',
  compatConfig: { MODE: 3 },
  props: { draw: { type: Function as PropType<Draw>, required: true } },
  setup: props => () => props.draw(),
})

/** In development Vue rethrows an error that nobody handles, which would leave the content half mounted. */
const Boundary = /* @__PURE__ */ defineComponent({
  name: 'KnackBoundary',
  compatConfig: { MODE: 3 },
  props: { draw: { type: Function as PropType<Draw>, required: true }, whenBroken: Function as PropType<Stop> },
  setup(props) {
    const owner = currentOwner()
    onErrorCaptured((error, _, origin) => {
      reportError(owner, error)
      // Not in the midst of the render, since it may unmount the content.
      if (props.whenBroken && WHILE_DRAWING.test(origin)) queueMicrotask(props.whenBroken)
      return false
    })
    return () => h(Content, { draw: props.draw })
  },
})

const apps = new WeakMap<Element, App | undefined>()

/**
 * Renders into an element outside the app's tree, with the app's plugins and provides, and again when what `draw` read
 * changes. The DOM is there at once, and hooks run with the app's own. A second call for an element updates it.
 */
export function mountContent(into: Element, context: AppContext | undefined, draw: Draw, whenBroken?: Stop): Stop {
  const unmount = (): void => renderWithoutFlush(null, into)
  // A mounted component cannot change its app.
  if (apps.get(into) !== context?.app) unmount()
  apps.set(into, context?.app)
  const vnode = h(Boundary, { draw, whenBroken })
  vnode.appContext = context ? withOutlet(context) : null
  // The content's composables belong to its own components, not to the directive that shows it.
  runAsOwner(null, () => renderWithoutFlush(vnode, into))
  return unmount
}
