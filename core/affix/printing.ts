import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'

interface Printer {
  isPrinting: boolean
  listeners: Set<() => void>
  stops: Stop[]
}

const printers = new WeakMap<Window, Printer>()

export const isPrinting = (win: Window): boolean => !!printers.get(win)?.isPrinting

function createPrinter(win: Window): Printer {
  // jsdom has none.
  const media = typeof win.matchMedia === 'function' ? win.matchMedia('print') : undefined
  const printer: Printer = { isPrinting: !!media?.matches, listeners: new Set(), stops: [] }

  function enter(isOn: boolean): void {
    if (printer.isPrinting === isOn) return
    printer.isPrinting = isOn
    for (const listener of [...printer.listeners]) listener()
  }

  printer.stops.push(listen(win, 'beforeprint afterprint', ({ type }) => enter(type === 'beforeprint')))
  if (media && 'addEventListener' in media) printer.stops.push(listen(media, 'change', () => enter(media.matches)))
  return printer
}

/** Calls back as a window starts and ends printing. The sheets are laid out as soon as it returns. */
export function watchPrinting(win: Window, listener: () => void): Stop {
  const printer = printers.get(win) ?? createPrinter(win)
  printers.set(win, printer)
  printer.listeners.add(listener)
  return () => {
    printer.listeners.delete(listener)
    if (printer.listeners.size > 0) return
    stopAll(printer.stops)
    printers.delete(win)
  }
}
