/** An object's value by a property's name, or by a path such as `owner.id`. */
export function valueAt(item: unknown, path: string): unknown {
  const step = (from: unknown, name: string): unknown => (from as Record<string, unknown> | undefined)?.[name]
  return step(item, path) ?? path.split('.').reduce(step, item)
}
