/** Properties, as keyframes name them, that change the room that a box takes. */
const ROOM = /^(zoom|margin|padding|flex|grid|font)|width|height|size/i
const PLACE = /^(transform|translate|scale|top|right|bottom|left|inset)/

/** Vue sets this class two frames before its transition starts. */
const ENTERING = '[class*="-enter-from"]'

/** What a Vue transition is taking away. */
export const LEAVING = '[class*="-leave-active"]'

/** In milliseconds. */
const LONGEST_ENTRANCE = 1000

const endOf = ({ effect }: Animation): number => Number(effect?.getComputedTiming().endTime)

/** Whether an animation is running, and is not endless as a spinner's is. */
export function willEnd(animation: Animation): boolean {
  return animation.playState === 'running' && endOf(animation) < Infinity
}

/** One that has just finished is listed, and shows in the layout, until the next styles are worked out. */
function isUnderWay(animation: Animation): boolean {
  const holdsItsEnd = /forwards|both/.test(animation.effect?.getTiming().fill ?? '')
  return willEnd(animation) || (animation.playState === 'finished' && !holdsItsEnd)
}

function changes(animation: Animation & { effect: Partial<KeyframeEffect> | null }, ...kinds: RegExp[]): boolean {
  const names = isUnderWay(animation) ? animation.effect?.getKeyframes?.().flatMap(Object.keys) : undefined
  return !!names?.some(name => kinds.some(kind => kind.test(name)))
}

/** Whether a transition or an animation that will end is moving or resizing an element, or something in it. */
export function isInMotion(el: Element, options?: GetAnimationsOptions): boolean {
  return el.matches(ENTERING) || !!el.getAnimations?.(options).some(each => changes(each, ROOM, PLACE))
}

/** Whether something in an element may still be growing to its size. What takes long, as a progress bar, is not. */
export function isUnfolding(el: Element): boolean {
  const own = new Set(el.getAnimations?.())
  const unfolds = (each: Animation): boolean => !own.has(each) && endOf(each) <= LONGEST_ENTRANCE && changes(each, ROOM)
  return !!el.querySelector(ENTERING) || !!el.getAnimations?.({ subtree: true }).some(unfolds)
}

/** Brings an element's transitions of some properties to their end at once. */
export function finishTransitions(el: Element, names: string[]): void {
  if (names.length === 0 || !el.getAnimations) return
  for (const animation of el.getAnimations()) {
    if ('transitionProperty' in animation && names.includes(String(animation.transitionProperty))) animation.finish()
  }
}
