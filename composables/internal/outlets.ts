import type { App, AppContext } from 'vue'
import type { Stop } from '../../core/dom/listen'

type Provides = AppContext['provides']

/** What is provided at each of an app's outlets, in the order they came. */
const outlets = new WeakMap<App, AppContext[]>()

export function addOutlet(place: AppContext): Stop {
  const others = (): AppContext[] => outlets.get(place.app)?.filter(other => other !== place) ?? []
  outlets.set(place.app, [...others(), place])
  return () => outlets.set(place.app, others())
}

/** From the app's own to the nearest component's, each of which inherits from the one before. */
function chainOf(provides: Provides | null): Provides[] {
  return provides ? [...chainOf(Object.getPrototypeOf(provides)), provides] : []
}

/** Adds what is provided at the app's latest outlet. What the caller's own branch of the tree provides still wins. */
export function withOutlet(context: AppContext): AppContext {
  const outlet = outlets.get(context.app)?.at(-1)
  if (!outlet) return context
  const shared = chainOf(outlet.provides)
  const own = chainOf(context.provides).filter(link => !shared.includes(link))
  const provides = own.reduce(
    (parent, link) => Object.create(parent, Object.getOwnPropertyDescriptors(link)),
    outlet.provides,
  )
  return { ...context, provides }
}
