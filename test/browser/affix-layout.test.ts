import { describe, expect, it } from 'vitest'
import { $, rect, settle } from '../support'
import { gap, scroll } from './page-fixture'
import { bar, everyWayAndLayout, expectBar, expectBox, mountAffix, next, ways } from './affix-fixture'

/** Pins and releases the bar, and expects it to keep its size and its neighbour its place throughout. */
async function expectUndisturbed(way, template) {
  const { options } = await mountAffix(way, template, { disabled: true })
  const { top, left, width, height } = rect('#bar')
  const place = rect('#next')
  options.disabled = false
  for (const position of [0, 800, 0]) {
    await scroll(position)
    expectBar({ top: position ? 20 : top, left, width, height })
    // Scroll anchoring would hide a shift of the neighbour.
    expect(window.scrollY).toBe(position)
    expectBox('#next', { top: place.top - position, left: place.left, width: place.width })
  }
}

describe.each(everyWayAndLayout)('$way leaves the layout alone, with $layout', ({ way, column }) => {
  it.each([
    ['margins', 'margin: 15px 30px 25px'],
    ['negative margins', 'margin: -10px -5px'],
    ['automatic margins', 'width: 300px; margin: 0 auto'],
    ['padding and a border', 'padding: 8px; border: 3px solid'],
    ['a percentage width and padding', 'width: 50%; max-width: 60%; padding: 2%'],
    ['a float', 'float: right; width: 200px'],
    ['inline-block display', 'display: inline-block; width: 200px'],
    ['inline-flex display and margins', 'display: inline-flex; align-items: center; margin: 6px 0 12px'],
    ['relative positioning', 'position: relative'],
    ['a transition on everything', 'transition: all 5s'],
  ])('for a bar with %s', async (_, style) => {
    await expectUndisturbed(way, `<div style="width: 600px; margin-left: 100px">${column(bar(style))}</div>`)
  })

  it('for margins that collapse with those of its neighbours', async () => {
    await expectUndisturbed(way, column(bar('margin: 20px 0'), '<div style="height: 300px; margin-bottom: 30px"></div>',
      `<div style="margin-top: 30px">${next}</div>${gap(3000)}`))
  })

  it('for a heading whose margins collapse through the bar', async () => {
    await mountAffix(way, column('<div id="bar" AFFIX><h2 style="height: 40px; margin: 25px 0">Tools</h2></div>'))
    expectBox('#next', { top: 390 })
    await scroll(800)
    expectBar({ top: 20 })
    expectBox('#next', { top: 390 - 800 })
    await scroll(0)
    expectBar({ top: 325 })
  })

  it('while its own style and class change', async () => {
    const own = '<div id="bar" AFFIX :class="state.tone" :style="state.style">Tools</div>'
    const { state } = await mountAffix(way, column(own), {}, { state: { tone: 'calm', style: { height: '40px' } } })
    await scroll(800)
    // Vue patches an object property by property, but replaces the whole attribute for a string.
    for (const style of [{ height: '40px', color: 'red' }, 'height: 40px; color: blue', 'height: 40px; color: green']) {
      Object.assign(state, { style, tone: `${state.tone} loud` })
      await settle()
      expectBar({ top: 20, width: rect('#next').width })
      expectBox('#next', { top: 340 - 800 })
    }
    await scroll(0)
    expectBar({ top: 300 })
    expect($('#bar').style.color).toBe('green')
  })

  it('grows with its content while pinned', async () => {
    await mountAffix(way, column('<div id="bar" AFFIX><div id="tools" style="height: 40px"></div></div>'))
    await scroll(800)
    $('#tools').style.height = '90px'
    await settle()
    expectBar({ top: 20, height: 90 })
    expectBox('#next', { top: 390 - window.scrollY })
  })

  it.each(['v-if', 'v-show'])('gives its room back when %s hides it while pinned', async (hide) => {
    const { state } = await mountAffix(way, column(bar('', `${hide}="state.shown"`)), {}, { state: { shown: true } })
    await scroll(800)
    state.shown = false
    await settle()
    expectBox('#next', { top: 300 - window.scrollY })
    state.shown = true
    await settle()
    expectBar({ top: 20 })
    expectBox('#next', { top: 340 - window.scrollY })
  })

  it('keeps focus and typed text in a field as it pins', async () => {
    await mountAffix(way, column('<div id="bar" AFFIX><input id="search"></div>'))
    $('#search').focus()
    $('#search').value = 'kettle'
    await scroll(800)
    expectBar({ top: 20 })
    expect(document.activeElement.value).toBe('kettle')
  })
})

const lengths = [['as long as the page', 3000, 0], ['much shorter than the page', 100, 3000]]

describe.each(
  ways.flatMap(way => lengths.map(length => [way, ...length])),
)('%s in a container %s', (way, _, inside, after) => {
  const page = content => gap(300) + content + gap(after)
  const tall = `<div id="next" style="height: ${inside}px; flex: 1">Text</div>`

  it.each([
    ['a flex row', 'display: flex; gap: 10px', 'flex: 0 0 200px'],
    ['a flex row that it shares equally', 'display: flex', 'flex: 1'],
    ['a flex row, ordered last', 'display: flex', 'order: 2; width: 200px'],
    ['a flex column', 'display: flex; flex-direction: column; gap: 10px', 'align-self: center; width: 200px'],
    ['a grid', 'display: grid; grid-template-columns: 200px 1fr; gap: 10px', ''],
    ['a grid, placed by name', `display: grid; grid-template: 'text tools' / 1fr 200px`, 'grid-area: tools'],
    ['a grid, in a row of its own', 'display: grid; grid-template-columns: 1fr 1fr', 'grid-column: 1 / -1'],
  ])('pins an item of %s', async (_name, container, item) => {
    const text = container.includes('flex-direction') ? tall.replace('; flex: 1', '') : tall
    await expectUndisturbed(way, page(`<div style="${container}">${bar(item)}${text}</div>`))
  })

  it.each(['separate', 'collapse'])('pins a table head with its columns in line (%s borders)', async (borders) => {
    await expectUndisturbed(way, page(`<table style="width: 600px; border-collapse: ${borders}">
      <thead id="bar" AFFIX><tr style="height: 40px"><th>Quantity in stock</th><th id="heading">Name</th></tr></thead>
      <tbody><tr style="height: ${inside}px"><td>3</td>
      <td id="next">Stainless steel kettle with a whistle</td></tr></tbody>
    </table>`))
    // WebKit counts the spacing between cells as part of the head.
    const spacing = rect('#heading').top - rect('#bar').top
    await scroll(800)
    expectBox('#heading', { top: 20 + spacing, left: rect('#next').left, width: rect('#next').width })
  })
})
