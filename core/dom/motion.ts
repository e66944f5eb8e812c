/** Properties, as keyframes name them, that change the room that a box takes. */
const ROOM = /^(zoom|margin|padding|flex|grid|font)|width|height|size/i
const PLACE = /^(transform|translate|scale|top|right|bottom|left|inset)/

/** Vue sets this class two frames before its transition starts. */
const ENTERING = '[class*="-enter-from"]'

/** What a Vue transition is taking away. */
export const LEAVING = '[class*="-leave-active"]'

function changes({ playState, effect }: Animation & { effect: Partial<KeyframeEffect> | null }, kind: RegExp): boolean {
  const willEnd = playState === 'running' && Number(effect?.getComputedTiming().endTime) < Infinity
  return willEnd && !!effect?.getKeyframes?.().some(frame => Object.keys(frame).some(name => kind.test(name)))
}

/** Whether a transition or an animation that will end is moving or resizing an element, or something in it. */
export function isInMotion(el: Element, options?: GetAnimationsOptions): boolean {
  return el.matches(ENTERING) || !!el.getAnimations?.(options).some(each => changes(each, ROOM) || changes(each, PLACE))
}

/** Whether something in an element may still be growing to its size. */
export function isUnfolding(el: Element): boolean {
  return !!el.querySelector(ENTERING) || !!el.getAnimations?.({ subtree: true }).some(each => changes(each, ROOM))
}

/** Brings an element's transitions of some properties to their end at once. */
export function finishTransitions(el: Element, names: string[]): void {
  if (names.length === 0 || !el.getAnimations) return
  for (const animation of el.getAnimations()) {
    if ('transitionProperty' in animation && names.includes(String(animation.transitionProperty))) animation.finish()
  }
}
