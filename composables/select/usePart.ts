import { shallowRef, toRaw, watch } from 'vue'
import type { VNode } from 'vue'
import { observeSize } from '../../core/dom/observeSize'
import { findMarked, hasMark, MARK_PROPERTY } from '../../core/select/findMarked'
import { afterRender } from '../internal/afterRender'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import type { ReadonlyRef } from '../types'

export interface Part {
  element: ReadonlyRef<HTMLElement | undefined>
  /** Adds what makes the element known to the props that the user spreads on it. */
  mark: <Props extends object>(props: Props) => Props
}

const markReaders = new WeakMap<object, () => symbol>()

/** One getter for all, since V8 keeps the first that a shape of object gets, and all that its closure holds. */
function getMark(this: object): symbol | undefined {
  return markReaders.get(toRaw(this))?.()
}

const isElement = (node: VNode['el']): node is HTMLElement => node?.nodeType === 1

/**
 * Follows the element on which some props are spread. A `ref` among them would lose to the user's own, so vnode hooks
 * name it. Vapor calls none: there it is looked up by a mark, first beside `near`, and again when that changes.
 */
export function usePart(near: () => Node | undefined): Part {
  const identity = Symbol()
  const element = shallowRef<HTMLElement>()
  const isActive = useIsActive()
  let foundBy: 'hooks' | 'mark' | undefined
  let isStopped = false

  function look(): void {
    if (isStopped || foundBy !== 'mark') return
    if (element.value?.isConnected && hasMark(element.value, identity)) return
    const neighbour = near()
    element.value = (neighbour && findMarked(neighbour, identity)) ?? findMarked(document, identity)
  }

  /** A renderer that reads the mark may be about to put it on a new element. */
  function readMark(): symbol {
    if (globalThis.document && foundBy !== 'hooks') afterRender(noticeRender)
    return identity
  }

  function noticeRender(): void {
    foundBy ??= 'mark'
    look()
  }

  const hooks = {
    onVnodeMounted({ el }: VNode) {
      // A component with several roots has no element of its own.
      if (!isElement(el)) return
      foundBy = 'hooks'
      element.value = el
    },
    onVnodeBeforeUnmount() {
      element.value = undefined
    },
  }

  // `Suspense` and `KeepAlive` put elements in the page long after they were rendered.
  useBehaviour(() => {
    near()
    if (isActive.value && foundBy !== 'hooks') afterRender(look)
  }, {
    end() {
      isStopped = true
    },
  })

  // An element that is removed loses its size.
  watch(element, (el, _, onCleanup) => {
    if (el && foundBy === 'mark') onCleanup(observeSize(el, 'border-box', look))
  })

  return {
    element,
    mark(props) {
      const marked = { ...hooks, ...props }
      markReaders.set(marked, readMark)
      return Object.defineProperty(marked, `.${MARK_PROPERTY}`, { enumerable: true, configurable: true, get: getMark })
    },
  }
}
