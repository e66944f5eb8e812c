import { isElement } from '../dom/tree'

/**
 * The button whose click is being handled now.
 * The browser names the event until the handler's microtasks have run, a render among them.
 */
export function clickedButton(): Element | undefined {
  const { event } = globalThis
  if (event?.type !== 'click') return
  return event.composedPath().filter(isElement).find(el => el.matches('button, [role=button], [type=button], a'))
}
