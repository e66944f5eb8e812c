import fc from 'fast-check'
import { it } from 'vitest'
import { reactive } from 'vue'
import { useAffix } from 'vue-knack'
import { checkProperty, sometimes, timeout } from '../property'
import { frames } from '../support'
import { expectNoFault, openWindow } from './property-fixture'

// With `auto`, whether a nearly full panel has scrollbars depends on the order of the browser's layouts.
const PANEL = 'overflow:scroll;height:300px;'
const FLOWS = {
  block: '',
  column: 'display:flex;flex-direction:column;gap:6px;',
  row: 'display:flex;align-items:start;',
  grid: 'display:grid;gap:6px;',
  columns: 'display:grid;grid-template-columns:1fr 4fr;align-items:start;',
}
const TRANSFORMS = { '': 1, 'translateX(15px)': 1, 'translateY(25px)': 1, 'scale(0.8)': 0.8, 'scale(1.25)': 1.25 }

const spacing = { margin: sometimes(0, 10, 24), border: sometimes(0, 3), padding: sometimes(0, 8, 20) }
const filler = fc.constantFrom(0, 50, 300, 900)
const box = fc.record({
  flow: sometimes(...Object.keys(FLOWS)),
  overflow: sometimes('', PANEL, PANEL, 'overflow:auto;', 'overflow:hidden;'),
  transform: sometimes(...Object.keys(TRANSFORMS)),
  extra: sometimes('', 'direction:rtl;', 'position:relative;', 'width:70%;', 'width:700px;'),
  ...spacing,
  before: filler,
  after: filler,
})
const layouts = fc.record({
  /** What the bar's state does to its look. */
  whenAffixed: sometimes('', 'padding-END:0!important', 'padding-END:0!important;transition:padding 30ms'),
  /** A rule that counts on the bar's place among its siblings. */
  rule: sometimes('', '#bar + .fill{margin-top:30px}'),
  /** From the bar's parent outwards. */
  boxes: fc.array(box, { maxLength: 4 }),
  bar: fc.record({
    ...spacing,
    extra: sometimes('', 'width:50%;', 'width:120px;margin-inline:auto;', 'box-sizing:border-box;',
      'position:relative;top:-7px;left:9px;', 'position:absolute;', 'width:900px;'),
  }),
  target: fc.option(fc.nat(3), { freq: 2 }),
  position: fc.constantFrom('top', 'bottom'),
  offset: fc.constantFrom(0, 20, 65),
})
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ scroll: fc.nat(2), percent: fc.nat(100) }) },
  { weight: 3, arbitrary: fc.record({ pastLine: fc.constantFrom(100, 400, 5, -5, 1, -1, 0) }) },
  fc.record({ sideways: fc.nat(2), by: fc.constantFrom(60, -60) }),
  fc.record({ window: fc.constantFrom('width:450px', 'width:800px', 'height:250px', 'height:600px') }),
  fc.record({ resize: fc.nat(11), height: fc.constantFrom(20, 120, 700) }),
  fc.record({ offset: fc.constantFrom(0, 20, 65) }),
  fc.record({ box: fc.nat(1), overflow: fc.constantFrom('', 'overflow:auto;', 'overflow:hidden;') }),
)

function markupOf({ boxes, bar, whenAffixed, rule, position }) {
  const spaced = ({ margin, border, padding, extra }) =>
    `flex:none;margin:${margin}px;border:${border}px solid;padding:${padding}px;${extra}`
  const fill = height => height ? `<div class="fill" style="flex:none;min-width:30px;height:${height}px"></div>` : ''
  const inner = boxes.reduce(
    (content, own, index) => `<div id="${index}" `
      + `style="${FLOWS[own.flow]}${own.overflow}transform:${own.transform || 'none'};${spaced(own)}">`
      + `${fill(own.before)}${content}${fill(own.after)}</div>`,
    `<div id="bar" style="${spaced(bar)}"><div id="content" style="min-width:80px;height:40px"></div></div>`,
  )
  const look = whenAffixed.replace('END', position === 'top' ? 'bottom' : 'top')
  // A box that is scaled about its middle would move as the bar's new margin collapses through it.
  const origin = look && `div{transform-origin:${position}}`
  const holders = bar.extra.includes('absolute') ? 'div{position:relative}' : ''
  return `<style>[data-affixed]{${look}}${origin}${holders}${rule}</style>` + fill(600) + inner + fill(1200)
}

/** A box with no height of its own scrolls too, when a flex column or a grid squeezes it. */
const canScroll = el => el.scrollHeight > el.clientHeight + 1

/**
 * Where the bar belongs, from the layout's own numbers and a twin page in which nothing is affixed. In screen pixels.
 */
function expectedIn(twin, { boxes, bar, position }, target, offset) {
  const [sign, end] = position === 'top' ? [1, 'bottom'] : [-1, 'top']
  const scaleAt = index => boxes.slice(index).reduce((scale, { transform }) => scale * TRANSFORMS[transform], 1)
  const rectOf = id => twin.get(id).getBoundingClientRect()
  const edgeOf = (id, side) => rectOf(id)[side] * sign
  const panel = boxes.findIndex(
    ({ overflow }, index) => overflow === PANEL || overflow.includes('auto') && canScroll(twin.get(index)),
  )
  const scroller = twin.get(panel) ?? twin.page.documentElement
  const scale = panel < 0 ? 1 : scaleAt(panel)
  const visibleTop = panel < 0 ? 0 : scroller.getBoundingClientRect().top + boxes[panel].border * scale
  const line = (visibleTop + (sign > 0 ? 0 : scroller.clientHeight * scale)) * sign + offset * scale

  const own = edgeOf('bar', position)
  const height = edgeOf('bar', end) - own
  const last = target === undefined || panel >= 0 && target >= panel
    ? Infinity
    : edgeOf(target, end) - (boxes[target].border + boxes[target].padding) * scaleAt(target)
      - bar.margin * scaleAt(0) - height
  const isOutside = (box, [start, end]) => Math.min(rectOf('bar')[end], rectOf(box)[end])
    - Math.max(rectOf('bar')[start], rectOf(box)[start]) < 1
  const between = boxes.slice(0, panel < 0 ? undefined : panel)
  const isCutOff = !scroller.clientHeight || !scroller.clientWidth || between.some(({ overflow }, index) =>
    overflow && [['top', 'bottom'], ['left', 'right']].some(axis => isOutside(index, axis)))
  if (isCutOff) return { shift: 0, pinnedBy: -Infinity, scale, scroller, toLine: (own - line) * sign / scale }
  const lead = Math.max(own, Math.min(line, last))
  // How clearly it is pinned: its place is past the line, and the target has not pushed all of it past too.
  const pinnedBy = Math.min(line - own, lead + height - line)
  return { shift: (lead - own) * sign, pinnedBy, scale, scroller, toLine: (own - line) * sign / scale }
}

/** The manual's limit: nothing gets out of a transformed box that also scrolls, and trying gives it scrollbars. */
function isTrapped({ boxes }) {
  const transformed = boxes.findIndex(({ transform }) => transform)
  return transformed >= 0 && boxes.slice(transformed).some(({ overflow }) => overflow.includes('auto'))
}

/**
 * The manual's limit: a percentage width inside a box as wide as its content, which a placeholder cannot stand in for.
 */
function hasCircularWidth({ boxes, bar }) {
  const fitted = boxes.findLastIndex(({ flow }) => flow === 'row' || flow === 'columns')
  return fitted >= 0 && [bar, ...boxes.slice(0, fitted)].some(({ extra }) => extra.includes('%'))
}

async function restOf(bar) {
  await Promise.allSettled(bar.getAnimations().map(animation => animation.finished))
  await frames(5)
}

async function run(given, steps) {
  const layout = structuredClone(given)
  fc.pre(!isTrapped(layout))
  const [real, twin] = [0, 1].map(() => openWindow(markupOf(layout)))
  const target = layout.target === null || !layout.boxes[0] ? undefined : layout.target % layout.boxes.length
  const options = reactive({ position: layout.position, offset: layout.offset })
  const affix = useAffix(real.get('bar'), () => ({ ...options, target: real.get(target) }))
  const expected = () => expectedIn(twin, layout, target, options.offset)
  const [elements, twins] = [real, twin].map(({ page }) => [page.documentElement, ...page.querySelectorAll('div')])
  const pick = (index, suits) => {
    const found = twins.filter(suits)
    return found[index % found.length]
  }
  const scrollers = el => el === twins[0] || /auto|scroll/.test(el.style.overflow)
  const inBoth = (el, change) => [el, elements[twins.indexOf(el)]].forEach(change)

  /** Gives an ancestor that has no height of its own another overflow, as opening a menu in it may. */
  function restyle({ box, overflow }) {
    const own = layout.boxes[box]
    if (!own || own.overflow === PANEL || isTrapped({ boxes: layout.boxes.with(box, { ...own, overflow }) })) return
    own.overflow = overflow
    inBoth(twin.get(box), each => { each.style.overflow = overflow.slice('overflow:'.length, -1) })
  }

  function perform(step) {
    if ('scroll' in step) {
      const el = pick(step.scroll, scrollers)
      const top = Math.round((el.scrollHeight - el.clientHeight) * step.percent / 100)
      inBoth(el, each => { each.scrollTop = top })
    }
    else if ('pastLine' in step) {
      const { scroller, toLine } = expected()
      const top = Math.round(scroller.scrollTop + toLine + (layout.position === 'top' ? step.pastLine : -step.pastLine))
      inBoth(scroller, each => { each.scrollTop = top })
    }
    else if ('sideways' in step) inBoth(pick(step.sideways, scrollers), each => { each.scrollLeft += step.by })
    else if ('window' in step) for (const { frame } of [real, twin]) frame.style.cssText += step.window
    else if ('offset' in step) options.offset = step.offset
    else if ('overflow' in step) restyle(step)
    else {
      inBoth(pick(step.resize, el => el.matches('.fill, #content')), each => { each.style.height = `${step.height}px` })
    }
  }

  /** The margin that makes up for a bar's shrinking may collapse through the far side of the boxes that it ends. */
  const isRestyled = (el, side) => layout.whenAffixed && el.contains(real.get('bar')) && side !== layout.position
    && /top|bottom/.test(side)

  /** A bar that a grid stretches keeps its height, so its new padding moves its content instead. */
  const isRepadded = el => layout.whenAffixed && el.id === 'content'
    && twin.get('bar').clientHeight > twin.get('content').offsetHeight + 2 * layout.bar.padding

  function findFault(isAnchored) {
    // Scroll anchoring may pick another anchor in each page as sizes change.
    if (isAnchored) twins.forEach((el, index) => el.scrollTo(elements[index].scrollLeft, elements[index].scrollTop))
    const { shift, pinnedBy, scale } = expected()
    const sides = [
      'top',
      'bottom',
      ...real.get('bar').style.position === 'fixed' && hasCircularWidth(layout) ? [] : ['left', 'right'],
    ]
    for (const [index, el] of [...elements.entries()].slice(1).filter(([, el]) => !isRepadded(el))) {
      const [is, place] = [el, twins[index]].map(each => each.getBoundingClientRect())
      const down = real.get('bar').contains(el) ? shift : 0
      const side = sides.find((name, at) => !isRestyled(el, name)
        && Math.abs(is[name] - place[name] - (at < 2 ? down : 0)) > 1)
      if (side) {
        return `${el.id ? `#${el.id}` : 'a neighbour'} has ${side} ${is[side]}; its own is ${place[side]}, `
          + `shifted down by ${down}`
      }
    }
    if (Math.abs(pinnedBy) > 2.5 * scale + (layout.whenAffixed ? 40 : 0) && affix.isAffixed.value !== pinnedBy > 0) {
      return `isAffixed is ${affix.isAffixed.value}`
    }
  }

  try {
    for (const step of [undefined, ...steps]) {
      // What resizes the bar in the very frames of its transition counts as part of its new look.
      if (layout.whenAffixed && step && ('resize' in step || 'window' in step)) await restOf(real.get('bar'))
      if (step) perform(step)
      await expectNoFault(() => {
        const fault = findFault(step && ('resize' in step || 'window' in step || 'overflow' in step))
        return fault && `After ${JSON.stringify(step) ?? 'mounting'}, ${fault} `
          + `(${real.get('bar').style.position || 'in its place'})`
      })
    }
  }
  finally {
    affix.stop()
    for (const { close } of [real, twin]) close()
  }
}

it('in any layout, scrolled and resized, the bar is where it belongs and nothing else moves', { timeout }, () =>
  checkProperty(
    fc.asyncProperty(layouts, fc.array(step, { minLength: 1, maxLength: 10 }), run),
    { runs: 160, lanes: 12 },
  ))
