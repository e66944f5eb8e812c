const opened = new WeakSet()

export default {
  template: `<p v-pic-preview>
    <img alt="Dot" src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="></p>`,
}

// Each preview takes the place of the one before, and the last is still open when its copy goes.
export function use(root) {
  const last = document.querySelector('[data-knack-pic-preview]')
  root.firstChild.click()
  if (document.querySelector('[data-knack-pic-preview]') !== last) opened.add(root)
}

export const isActive = root => opened.has(root)
