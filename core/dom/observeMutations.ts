/** Nodes that the library puts among the user's. Their coming and going is no news to any behaviour. */
const spacers = new WeakSet<Node>()

export function createSpacer(near: Element): HTMLElement {
  const spacer = near.ownerDocument.createElement('div')
  spacers.add(spacer)
  return spacer
}

function isAboutSpacer({ addedNodes, removedNodes, type, target }: MutationRecord): boolean {
  const nodes = type === 'childList' ? [...addedNodes, ...removedNodes] : [target]
  return nodes.every(node => spacers.has(node))
}

/** A MutationObserver that overlooks spacers. */
export function createMutationObserver(onChange: () => void): MutationObserver {
  return new MutationObserver((records) => {
    if (!records.every(isAboutSpacer)) onChange()
  })
}

export const isSpacer = (target: EventTarget | null | undefined): boolean => spacers.has(target as Node)
