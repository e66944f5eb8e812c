import { tryOnScopeDispose } from '@vueuse/core'
import {
  computed, hasInjectionContext, inject, onActivated, onDeactivated, onMounted, shallowRef, ssrContextKey, toValue,
  watch,
} from 'vue'
import type { InjectionKey, MaybeRefOrGetter } from 'vue'
import { amount } from '../core/options/amount'
import { DEFAULT_BASE, raiseLayer, removeLayer, restoreLayer, stackOf, takeValue } from '../core/zIndex/zIndexStack'
import type { Stack, StackLayer, ZIndexBase } from '../core/zIndex/zIndexStack'
import { currentOwner, reportError } from './internal/owner'
import { useGuarded } from './internal/useGuarded'
import { currentComponent, mayBeHydrating } from './internal/vueTree'
import type { ReadonlyRef, Stoppable } from './types'
import { zIndexKey } from './zIndex/zIndexKey'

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

interface Place {
  value: number
  isTop: boolean
}

const injected = <T>(key: InjectionKey<T>): T | undefined => hasInjectionContext() ? inject(key, undefined) : undefined

/** On a server and outside any request, a stack is used once: there is nobody to share it with. */
const currentStack = (): Stack => stackOf(injected<object>(ssrContextKey) ?? globalThis.window ?? {})

/** The app's base. A counter of the user's that fails is reported, and the default stands in. */
function currentBase(stack: Stack): ZIndexBase | undefined {
  const owner = currentOwner()
  const base = injected(zIndexKey)
  const draw = base ?? stack.base
  if (typeof draw !== 'function') return base
  return () => {
    try {
      return draw()
    }
    catch (error) {
      reportError(owner, error)
      return DEFAULT_BASE
    }
  }
}

/** A z-index above all so far. It is never given back, and later layers go above it. */
export function nextZIndex(): number {
  const stack = currentStack()
  return takeValue(stack, currentBase(stack))
}

/** Until mounted, the place that a server gave the layer, which knew only of this app's layers. */
function useServerPlace(app: object, base: ZIndexBase | undefined): ReadonlyRef<Place | undefined> {
  const place = shallowRef<Place>()
  const twin: StackLayer = {
    least: 0,
    value: 0,
    onChange(value, isTop) {
      place.value = { value, isTop }
    },
  }
  raiseLayer(stackOf(app), twin, base)
  onMounted(() => {
    twin.onChange = () => {}
    place.value = undefined
  })
  return place
}

/** Gives a layer a z-index above those opened before it, for as long as it is open. */
export function useZIndex(open: MaybeRefOrGetter<unknown> = true): UseZIndexReturn {
  const component = currentComponent()
  const stack = currentStack()
  const base = currentBase(stack)
  const isOpen = useGuarded(() => !!toValue(open), () => false)
  const place = shallowRef<Place>({ value: amount(base, DEFAULT_BASE), isTop: false })
  const layer: StackLayer = {
    least: 0,
    value: amount(base, DEFAULT_BASE),
    onChange(value, isTop) {
      place.value = { value, isTop }
    },
  }
  let state: 'active' | 'away' | 'stopped' = 'active'
  /** Plain, since on Vue 3.5.0 and 3.6 what a sync watcher's callback reads is tracked by whoever made the change. */
  let isWanted = false

  function sync(): void {
    if (state !== 'active' || !isWanted) removeLayer(stack, layer)
    else if (!stack.layers.includes(layer)) raiseLayer(stack, layer, base)
  }

  const stopWatching = watch(isOpen, (next) => {
    isWanted = next
    sync()
  }, { flush: 'sync', immediate: true })

  function stop(): void {
    state = 'stopped'
    stopWatching()
    sync()
  }

  if (component) {
    onActivated(() => {
      if (state !== 'away') return
      state = 'active'
      if (isWanted) restoreLayer(stack, layer, base)
    })
    onDeactivated(() => {
      if (state === 'active') state = 'away'
      sync()
    })
  }
  tryOnScopeDispose(stop)

  const hasServerPlace = component && stack.layers.includes(layer) && typeof base !== 'function'
    && mayBeHydrating(component)
  const serverPlace = hasServerPlace ? useServerPlace(component.appContext, base) : undefined
  const shown = (): Place => serverPlace?.value ?? place.value

  return {
    zIndex: computed(() => shown().value),
    isTop: computed(() => shown().isTop),
    bringToFront() {
      if (stack.layers.includes(layer)) raiseLayer(stack, layer, base)
    },
    nextZIndex: () => takeValue(stack, base),
    stop,
  }
}
