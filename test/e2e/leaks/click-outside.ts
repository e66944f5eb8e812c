export default {
  data: () => ({ calls: 0 }),
  template: `
    <div v-clickoutside.escape.focus="() => calls++">
      <button>{{ calls }}</button>
      <Teleport to="body"><p>Submenu</p></Teleport>
    </div>`,
}

/** The last press is on a copy's own button, so whatever remembers it would hold that copy. */
export function isActive(root) {
  if (root.textContent > 0) return true
  const button = (root.nextElementSibling ?? root.previousElementSibling).firstElementChild
  for (const type of ['pointerdown', 'pointerup', 'click']) {
    button.dispatchEvent(new PointerEvent(type, { bubbles: true, detail: 1 }))
  }
}
