export type Stop = () => void

/** Adds one listener for each of the space-separated types, and returns the way to remove them. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  capture?: boolean,
): Stop {
  const names = types.split(' ')
  // The caller vouches for the kind of event that these names bring.
  const handler = listener as EventListener
  for (const name of names) target.addEventListener(name, handler, capture)
  return () => {
    for (const name of names) target.removeEventListener(name, handler, capture)
  }
}

/** Runs the clean-ups in order and empties the list. If any throws, the rest still run, and the first error follows. */
export function stopAll(stops: Stop[]): void {
  const errors: unknown[] = []
  for (const stop of stops.splice(0)) {
    try {
      stop()
    }
    catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 0) throw errors[0]
}
