import type { PropType } from 'vue'
import type { MaybeElement } from '../composables/types'
import type { DismissReason, UseLayerOptions } from '../composables/useLayer'

export const on = { type: Boolean, default: true } as const

const layerProps = {
  escape: on,
  outside: on,
  ignore: { type: [String, Object, Array, Function] as PropType<UseLayerOptions['ignore']> },
  /** Where to render: an element or a selector. By default the app's container, else the body. */
  container: { type: [String, Object] as PropType<string | MaybeElement> },
  /** Renders where the tag stands. */
  inPlace: Boolean,
  /** The name of a `<Transition>` to open and close with. */
  transition: String,
}

/** Adds the props of every component that is a layer. A call, since bundlers take a spread for a side effect. */
export function withLayerProps<const Own extends object>(own: Own): Own & typeof layerProps {
  return { ...own, ...layerProps }
}

export const layerEmits = {
  'update:open': (open: boolean): boolean => typeof open === 'boolean',
  'dismiss': (reason: DismissReason, event: Event): boolean => !!reason && !!event,
}
