/** Properties, as keyframes name them, that move or resize a box. */
const GEOMETRY
  = /^(transform|translate|scale|zoom|top|right|bottom|left|inset|margin|padding|flex|grid|font)|width|height|size/i

function changesGeometry({ playState, effect }: Animation & { effect: Partial<KeyframeEffect> | null }): boolean {
  const willEnd = playState === 'running' && Number(effect?.getComputedTiming().endTime) < Infinity
  return willEnd && !!effect?.getKeyframes?.().some(frame => Object.keys(frame).some(name => GEOMETRY.test(name)))
}

/** Whether a transition or an animation that will end is moving or resizing an element, or something in it. */
export function isInMotion(el: Element, options?: GetAnimationsOptions): boolean {
  // Vue sets this class two frames before its transition starts.
  return el.matches('[class*="-enter-from"]') || !!el.getAnimations?.(options).some(changesGeometry)
}
