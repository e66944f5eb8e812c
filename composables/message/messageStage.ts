import { nextTick } from 'vue'
import { keepInTopLayer } from '../../core/layer/topLayerBox'
import { topModal } from '../../core/layer/topModal'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { containerOf } from '../internal/config'
import { reportError } from '../internal/owner'
import type { Owner } from '../internal/owner'

/** What the stage needs while there are messages. */
export interface Scene {
  container?: Element | string
  draw: (into: Element) => Stop
  /** Hears of a failure to set the stage. */
  owner: Owner
}

const stops: Stop[] = []
/** Weak, so that it goes once neither the page nor a user's `<Teleport>` holds it. */
let lastStage: WeakRef<HTMLElement> | undefined
let box: HTMLElement | undefined
let scene: Scene | undefined
let isPending = false

/** The element that messages are drawn in. It is in the page, in the top layer, only while there are some. */
export function messageStage(): HTMLElement {
  const stage = lastStage?.deref() ?? document.createElement('div')
  lastStage = new WeakRef(stage)
  return stage
}

function build({ draw }: Scene): void {
  const stage = messageStage()
  const findHost = (): Element => topModal(document) ?? containerOf(scene?.container)
  stops.push(keepInTopLayer(document, findHost, (next) => {
    box = next
    if (box) box.append(stage)
    else stage.remove()
  }))
  stops.push(draw(stage))
}

/** The top layer is in the order of showing, and popups may have joined it since. */
function raise(): void {
  if (!box?.isConnected) return
  box.hidePopover?.()
  box.showPopover?.()
}

function sync(): void {
  isPending = false
  if (!scene) return stopAll(stops)
  // A script in the head runs before there is a body.
  if (!document.body) return addEventListener('DOMContentLoaded', sync)
  const { owner } = scene
  try {
    if (stops.length === 0) build(scene)
    else raise()
  }
  catch (error) {
    stopAll(stops)
    reportError(owner, error)
  }
}

/** Sets the stage, or with no scene clears it. It waits a tick, so that a burst is drawn once. */
export function setScene(next?: Scene): void {
  scene = next
  if (!isPending) void nextTick(sync)
  isPending = true
}
