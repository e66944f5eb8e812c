import type { InjectionKey } from 'vue'
import type { ZIndexBase } from '../../core/zIndex/zIndexStack'

export const zIndexKey: InjectionKey<ZIndexBase | undefined> = /* @__PURE__ */ Symbol.for('vue-knack.z-index')
