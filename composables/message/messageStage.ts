import { nextTick } from 'vue'
import { keepInTopLayer } from '../../core/layer/topLayerBox'
import { topModal } from '../../core/layer/topModal'
import { listen, stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { isElement } from '../../core/dom/tree'
import { fillsWindow } from '../../core/dom/visibility'
import { forgetOrigin, MESSAGE } from '../../core/message/focusOrigin'
import { joinStack } from '../../core/message/joinStack'
import type { Messages, Place } from '../../core/message/joinStack'
import { containerOf } from '../internal/config'
import { reportError } from '../internal/owner'
import type { Owner } from '../internal/owner'

/** What the stage needs while there are messages. */
export interface Scene {
  container?: Element | string
  draw: (into: Element) => Stop
  messages: Messages
  /** Hears of a failure to set the stage. */
  owner: Owner
}

const stops: Stop[] = []
/** Weak, so that it goes once neither the page nor a user's `<Teleport>` holds it. */
let lastStage: WeakRef<HTMLElement> | undefined
let box: HTMLElement | undefined
let place: Place | undefined
let scene: Scene | undefined
let isPending = false

/** The element that messages are drawn in. It is in the page, in the top layer, only while there are some. */
export function messageStage(): HTMLElement {
  const stage = lastStage?.deref() ?? document.createElement('div')
  lastStage = new WeakRef(stage)
  return stage
}

/** The top layer is in the order of showing, and popups may have joined it since. */
function raise(): void {
  if (!box?.isConnected) return
  box.hidePopover?.()
  box.showPopover?.()
}

/** A menu may lie over a message. What fills the window, as a mask or a dialog's overlay does, may not. */
function raiseOverCover({ target }: Event): void {
  if (isElement(target) && target.hasAttribute('popover') && target !== box && fillsWindow(target)) raise()
}

function build({ draw, container }: Scene): void {
  const stage = messageStage()
  // A test runner takes the global away while its observers still report.
  const doc = document
  const findHost = (): Element => topModal(doc) ?? containerOf(scene ? scene.container : container, doc)
  const departures = new MutationObserver(() => scene || clearOnceEmpty())
  stops.push(keepInTopLayer(doc, findHost, (next) => {
    box = next
    if (box) box.append(stage)
    else stage.remove()
  }))
  stops.push(listen(doc, 'toggle', raiseOverCover, true), () => departures.disconnect())
  stops.push(draw(stage))
  departures.observe(stage, { subtree: true, childList: true })
}

/** The stage stays for as long as a closed message is drawn in it, by us or by the user's own transition. */
function clearOnceEmpty(): void {
  if (box?.isConnected && box.querySelector(MESSAGE)) return
  place?.stop()
  place = undefined
  forgetOrigin()
  stopAll(stops)
}

function sync(): void {
  isPending = false
  if (!scene) return clearOnceEmpty()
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

/** Waits a tick, so that a burst is drawn once. */
function syncSoon(): void {
  if (!isPending) void nextTick(sync)
  isPending = true
}

/** Sets the stage, on top of all that is open. */
export function setScene(next: Scene): void {
  const { messages } = next
  scene = next
  place ??= joinStack({ ...messages, elements: () => [box ?? messageStage(), ...messages.elements()] })
  place.raise()
  syncSoon()
}

export function clearScene(): void {
  scene = undefined
  syncSoon()
}
