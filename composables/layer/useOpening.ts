import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { withRollback } from '../../core/dom/withRollback'
import { isDialog, showDialog } from '../../core/layer/showDialog'
import { showLayer } from '../../core/layer/showLayer'
import type { Layer } from '../../core/layer/showLayer'
import { stepDown } from '../../core/layer/stepDown'
import { callHandler, currentOwner } from '../internal/owner'
import { useLeave } from '../internal/useLeave'
import type { Stoppable } from '../types'
import { followPage } from './followPage'

/** A modal that is on its way out must not be sent a second time. */
function markLeaving(el: HTMLElement): Stop {
  const names = ['data-leaving', 'inert'].filter(name => !el.hasAttribute(name))
  for (const name of names) el.setAttribute(name, '')
  return () => names.forEach(name => el.removeAttribute(name))
}

export interface Opening extends Stoppable {
  /** Opens a layer, until the function returned is called. The lock lasts until the element has left. */
  open: (layer: Layer, isLocked: boolean) => Stop
}

/** Starts and ends all that an open layer does to the page. */
export function useOpening(): Opening {
  const owner = currentOwner()
  const leave = useLeave()

  function openDialog(dialog: HTMLDialogElement, layer: Layer, stops: Stop[]): void {
    stops.push(showDialog(dialog, layer.isModal, layer.ask))
    layer.makeRoom = () => callHandler(owner, () => {
      const stop = stepDown(dialog, layer)
      if (stop) stops.push(stop)
    })
  }

  function open(layer: Layer, isLocked: boolean): Stop {
    const { el, isModal } = layer
    const lasting: Stop[] = []
    let isShown = false
    leave.finish()

    function release(): void {
      if (isShown && isModal) lasting.unshift(markLeaving(el))
      if (isShown && lasting.length > 0) leave.wait(el, () => stopAll(lasting))
      else stopAll(lasting)
    }

    const close = withRollback((stops) => {
      const whileOpen: Stop[] = []
      stops.push(() => stopAll(whileOpen), release)
      const page = followPage(owner, event => layer.ask('navigation', event))
      whileOpen.push(page.stop)
      layer.onNavigate = page.onNavigate
      if (isDialog(el)) openDialog(el, layer, whileOpen)
      whileOpen.unshift(showLayer(layer, isLocked ? { stops: lasting } : undefined))
    })
    isShown = true
    return close
  }

  return { open, stop: leave.stop }
}
