const isNode = (target: EventTarget): target is Node => 'nodeType' in target

/** `contains` for an event's `relatedTarget`, which may be nothing, or no node. */
export function isWithin(target: EventTarget | null | undefined, el: Element | undefined): boolean {
  return !!target && !!el && isNode(target) && el.contains(target)
}
