export type Stop = () => void

/** Adds one listener for each of the space-separated types, and returns the way to remove them. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  capture?: boolean,
): Stop {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) target[method](type, listener as EventListener, capture)
  }
  each('addEventListener')
  return () => each('removeEventListener')
}

/** Runs the clean-ups and empties the list. */
export function stopAll(stops: Stop[]): void {
  for (const stop of stops.splice(0)) stop()
}
