import { computed, inject, onScopeDispose, provide, shallowReactive, watch } from 'vue'
import type { InjectionKey } from 'vue'
import type { Status } from '../../core/popper/createPopper'
import type { ReadonlyRef } from '../types'

/** What a popper offers those inside it. */
interface Outer {
  openInside: Set<symbol>
  status: ReadonlyRef<Status>
}

export interface Nesting {
  /** How many poppers are open inside this one. */
  openCount: ReadonlyRef<number>
  /** Whether the popper around this one has had its reference scrolled away. */
  isOuterClipped: ReadonlyRef<boolean>
}

const outerKey: InjectionKey<Outer> = /* @__PURE__ */ Symbol('popper')

/** Links a popup to the one around it and to those inside it. A popper in another's reference is not inside it. */
export function useNesting(isOpen: ReadonlyRef<boolean>, status: ReadonlyRef<Status>): Nesting {
  const outer = inject(outerKey, undefined)
  const openInside = shallowReactive(new Set<symbol>())
  provide(outerKey, { openInside, status })

  if (outer) {
    const self = Symbol()
    watch(isOpen, (open) => {
      if (open) outer.openInside.add(self)
      else outer.openInside.delete(self)
    }, { immediate: true })
    onScopeDispose(() => outer.openInside.delete(self))
  }

  return {
    openCount: computed(() => openInside.size),
    isOuterClipped: computed(() => outer?.status.value === 'clipped'),
  }
}
