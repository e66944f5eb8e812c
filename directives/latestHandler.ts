type Handler<Args extends unknown[]> = (...args: Args) => unknown

/**
 * Stands in for a handler among a binding's options, and looks it up at each call: a new arrow on each render does not
 * make the composable read its options again. What is no function is passed on, for the composable to name.
 */
export function latestHandler<Args extends unknown[]>(
  read: () => Handler<Args> | undefined,
): Handler<Args> | undefined {
  const handler = read()
  return typeof handler === 'function' ? (...args) => read()?.(...args) : handler
}
