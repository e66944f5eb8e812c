import type { Stop } from './listen'

/** Nodes that the library puts among the user's. Their coming and going is no news to any behaviour. */
const spacers = new WeakSet<Node>()

export function createSpacer(near: Element): HTMLElement {
  const spacer = near.ownerDocument.createElement('div')
  spacers.add(spacer)
  return spacer
}

/** A MutationObserver that overlooks spacers. */
export function createMutationObserver(onChange: Stop): MutationObserver {
  return new MutationObserver((records) => {
    if (records.some(record => !spacers.has(record.addedNodes[0] ?? record.removedNodes[0] ?? record.target))) onChange()
  })
}
