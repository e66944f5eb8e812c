import type { Stop } from '../dom/listen'
import { styleOf } from '../dom/tree'

const MOST = 'calc(100% - 6px - 2em)'

/** The browser's rules for a modal dialog that a popover lacks, where no rule of the page's stands in for them. */
function missingRules(dialog: HTMLElement, selector: string): string[] {
  const { paddingTop, fontSize, maxWidth, maxHeight } = styleOf(dialog)
  const backdrop = getComputedStyle(dialog, '::backdrop')
  const isMissing = {
    [`:where(${selector}){padding:1em}`]: Math.abs(parseFloat(paddingTop) - parseFloat(fontSize) / 4) < 0.01,
    [`:where(${selector}){max-width:${MOST}}`]: maxWidth === 'none',
    [`:where(${selector}){max-height:${MOST}}`]: maxHeight === 'none',
    [`:where(${selector})::backdrop{background-color:#0000001a}`]: backdrop.backgroundColor === 'rgba(0, 0, 0, 0)',
  }
  return Object.keys(isMissing).filter(rule => isMissing[rule])
}

/**
 * Gives a box that is shown as a popover the look of a modal dialog. Not inline, which would beat the page's rules and
 * miss the backdrop. `selector` names this box alone.
 */
export function lookModal(dialog: HTMLElement, selector: string): Stop {
  // A reset such as `* { margin: 0 }` takes away the margins by which the browser centres a dialog.
  const { margin, inset } = styleOf(dialog)
  if (margin === '0px' && inset === '0px') dialog.style.margin = 'auto'

  const root: Node & Partial<DocumentOrShadowRoot> = dialog.getRootNode()
  const win = dialog.ownerDocument.defaultView
  const rules = dialog.popover && root.adoptedStyleSheets ? missingRules(dialog, selector) : []
  if (!win || rules.length === 0) return () => {}
  const sheet = new win.CSSStyleSheet()
  sheet.replaceSync(rules.join(''))
  root.adoptedStyleSheets?.push(sheet)
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets?.filter(other => other !== sheet)
  }
}
