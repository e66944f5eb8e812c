import {
  computed, getCurrentInstance, getCurrentScope, hasInjectionContext, inject, onActivated, onDeactivated, onMounted, onScopeDispose,
  queuePostFlushCb, shallowRef, ssrContextKey, toValue, watch,
} from 'vue'
import type { InjectionKey, MaybeRefOrGetter } from 'vue'
import { amount } from '../core/options/amount'
import { DEFAULT_BASE, raiseLayer, removeLayer, stackOf, takeValue } from '../core/zIndex/zIndexStack'
import type { Stack, StackLayer, ZIndexBase } from '../core/zIndex/zIndexStack'
import { zIndexKey } from './zIndex/zIndexKey'
import type { ReadonlyRef, Stoppable } from './types'

export type { ZIndexBase }

export interface UseZIndexReturn extends Stoppable {
  /** The layer's value. A closed layer keeps its last, for the sake of its leave transition. */
  zIndex: ReadonlyRef<number>
  /** Whether the layer is open and above all others. */
  isTop: ReadonlyRef<boolean>
  /** Moves an open layer above all others. */
  bringToFront: () => void
  /** A value above all so far, for imperative code. Later layers go above it. */
  nextZIndex: () => number
}

function context(): [Stack, ZIndexBase | undefined] {
  const injected = <T>(key: InjectionKey<T>): T | undefined => hasInjectionContext() ? inject(key, undefined) : undefined
  // On a server and outside any request, a stack is used once: there is nobody to share it with.
  return [stackOf(injected<object>(ssrContextKey) ?? globalThis.window ?? {}), injected(zIndexKey)]
}

/** A z-index above all so far. It is never given back, and later layers go above it. */
export function nextZIndex(): number {
  return takeValue(...context())
}

/** Gives a layer a z-index above those opened before it, for as long as it is open. */
export function useZIndex(open: MaybeRefOrGetter<unknown> = true): UseZIndexReturn {
  const instance = getCurrentInstance()
  const [stack, base] = context()
  const lowest = amount(base, DEFAULT_BASE)
  const state = shallowRef<[value: number, isTop: boolean]>([lowest, false])
  const layer: StackLayer = { least: 0, value: lowest, onChange: (...next) => state.value = next }
  // While hydrating, the value must be the server's, which knew only of this app's layers.
  const hydrated = shallowRef<typeof state.value>()
  const shown = (): typeof state.value => hydrated.value ?? state.value
  let isActive = true
  let isStopped = false

  function sync(): void {
    if (!isActive || isStopped || !toValue(open)) removeLayer(stack, layer)
    else if (!stack.layers.includes(layer)) raiseLayer(stack, layer, base)
  }

  const stopWatching = watch(() => !!toValue(open), sync, { flush: 'sync' })
  sync()

  function stop(): void {
    isStopped = true
    stopWatching()
    sync()
  }

  if (instance) {
    onActivated(() => {
      isActive = true
      // Vue runs these by id, so a page's layers return in the order they had, not in that of their hooks.
      queuePostFlushCb(Object.assign(() => sync(), { id: layer.value }))
    })
    onDeactivated(() => {
      isActive = false
      sync()
    })
    if (instance.vnode.el && toValue(open) && typeof base !== 'function') {
      const own = stackOf(instance.appContext)
      const twin: StackLayer = { ...layer, onChange: (...next) => hydrated.value = next }
      raiseLayer(own, twin, base)
      onMounted(() => {
        twin.onChange = () => {}
        hydrated.value = undefined
      })
    }
  }
  if (getCurrentScope()) onScopeDispose(stop)

  return {
    zIndex: computed(() => shown()[0]),
    isTop: computed(() => shown()[1]),
    bringToFront() {
      if (stack.layers.includes(layer)) raiseLayer(stack, layer, base)
    },
    nextZIndex: () => takeValue(stack, base),
    stop,
  }
}
