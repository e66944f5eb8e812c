import type { ComponentPublicInstance, MaybeRefOrGetter, Ref } from 'vue'

export type MaybeElement = Element | ComponentPublicInstance | null | undefined

/** An element or a component, or a ref or getter of one. It may be null, change, or arrive late. */
export type ElementSource = MaybeRefOrGetter<MaybeElement>

/** One element source, or a list of them. */
export type ElementsSource = MaybeRefOrGetter<MaybeElement | readonly ElementSource[]>

/** An element, a component or a CSS selector, or a ref or getter of one. */
export type ElementOrSelector = MaybeRefOrGetter<MaybeElement | string>

/** The page as a whole, or a ref or getter of it. */
export type PageSource = MaybeRefOrGetter<Window | Document | null | undefined>

/** An option's value, or a ref or getter that it follows. */
export type Live<T> = MaybeRefOrGetter<T | undefined>

export type ReadonlyRef<T> = Readonly<Ref<T>>

export interface Stoppable {
  /** Ends the behaviour and undoes all that it did. The end of the scope calls it. */
  stop: () => void
}
