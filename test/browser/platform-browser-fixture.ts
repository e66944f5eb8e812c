import { onTestFinished } from 'vitest'

/** Replaces a member of a built-in prototype until the test ends. Given no descriptor, takes it away. */
export function replace(prototype: object, name: string, descriptor?: PropertyDescriptor) {
  const native = Object.getOwnPropertyDescriptor(prototype, name)
  const restore = () => {
    Reflect.deleteProperty(prototype, name)
    if (native) Object.defineProperty(prototype, name, native)
  }
  Reflect.deleteProperty(prototype, name)
  if (descriptor) Object.defineProperty(prototype, name, { configurable: true, ...descriptor })
  onTestFinished(restore)
  return restore
}

export function addStyle(css: string) {
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = css
  onTestFinished(() => style.remove())
}

/** Puts plain markup into the page. */
export function addMarkup(html: string) {
  document.body.append(document.createRange().createContextualFragment(html))
}
