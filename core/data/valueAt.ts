function propertyOf(from: unknown, name: string): unknown {
  return from == null ? undefined : Object(from)[name]
}

/** An object's value by a property's name, or by a path such as `owner.id`. A name with a dot in it comes first. */
export function valueAt(item: unknown, path: string): unknown {
  return propertyOf(item, path) ?? path.split('.').reduce(propertyOf, item)
}
