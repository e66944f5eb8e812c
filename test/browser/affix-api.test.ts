import { describe, expect, it, vi } from 'vitest'
import { isReadonly, reactive, ref } from 'vue'
import { KnackAffix, useAffix, vAffix } from 'vue-knack'
import { $, captureConsole, settle } from '../support'
import { gap, mountPage, scroll } from './page-fixture'
import { bar, everyWayAndLayout, expectBar, expectBox, layouts, mountAffix, ways } from './affix-fixture'

function mountTemplate(template, state = {}) {
  return mountPage({
    directives: { affix: vAffix },
    components: { KnackAffix },
    template: `<div>${template}</div>`,
    setup: () => ({ state }),
  })
}

describe.each(everyWayAndLayout)('$way, with $layout', ({ way, column }) => {
  it('lets go while disabled and leaves the page as it was', async () => {
    const { options, changes } = await mountAffix(
      way,
      column(bar('position: relative; top: 0px; z-index: 3')),
      { disabled: true },
    )
    const before = { nodes: $('#page').querySelectorAll('*').length, style: $('#bar').style.cssText }
    await scroll(800)
    expectBar({ top: -500 })
    options.disabled = false
    await settle()
    expectBar({ top: 20 })
    options.disabled = true
    await settle()
    expectBar({ top: -500 })
    expect($('#page').querySelectorAll('*')).toHaveLength(before.nodes)
    expect($('#bar').style.cssText.split(/; ?/).sort()).toEqual(before.style.split(/; ?/).sort())
    expect(changes).toEqual([true, false])
  })

  it('calls the newest onChange', async () => {
    const { options, changes } = await mountAffix(way, column())
    const newer = vi.fn()
    options.onChange = newer
    await scroll(800)
    expect(newer.mock.calls).toEqual([[true]])
    expect(changes).toEqual([])
  })

  it('follows a target that is given later, as an element', async () => {
    const { options } = await mountAffix(way, `<div id="target">${column(bar(), gap(300), gap(260))}</div>${gap(3000)}`)
    await scroll(800)
    expectBar({ top: 20 })
    options.target = $('#target')
    await settle()
    expectBar({ bottom: -200 })
  })

  it('reports nothing after it is unmounted', async () => {
    const onScroll = vi.fn()
    const { unmount, changes } = await mountAffix(way, column(), { onScroll })
    await scroll(800)
    await unmount()
    onScroll.mockClear()
    changes.length = 0
    await scroll(100)
    expect(onScroll).not.toHaveBeenCalled()
    expect(changes).toEqual([])
    expect(document.querySelector('[data-affix-placeholder]')).toBeNull()
  })
})

describe.each(layouts)('with $layout', ({ column }) => {
  async function mountComposable(own, options = { offset: 20 }) {
    const el = ref()
    let affix
    await mountPage({
      components: { Tools: { template: '<div id="bar" style="height: 40px" />' } },
      template: `<div id="page">${column(own)}</div>`,
      setup() {
        affix = useAffix(el, options)
        return { el }
      },
    })
    return affix
  }

  it('useAffix takes a component, and each option as a ref or a getter', async () => {
    const offset = ref(20)
    const disabled = ref(false)
    const { isAffixed } = await mountComposable('<Tools ref="el" />', { offset, disabled: () => disabled.value })
    expect([isAffixed.value, isReadonly(isAffixed)]).toEqual([false, true])
    await scroll(800)
    offset.value = 70
    await settle()
    expectBar({ top: 70 })
    expect(isAffixed.value).toBe(true)
    disabled.value = true
    await settle()
    expect(isAffixed.value).toBe(false)
  })

  it('stop() leaves no trace, and later changes do not revive it', async () => {
    const offset = ref(20)
    const { stop, update } = await mountComposable('<div id="bar" ref="el">Tools</div>', { offset })
    await scroll(800)
    stop()
    offset.value = 50
    update()
    await scroll(900)
    expect($('#bar').outerHTML).toBe('<div id="bar">Tools</div>')
    expect(document.querySelector('[data-affix-placeholder]')).toBeNull()
    expectBar({ top: -600 })
  })

  it('update() catches up with a change that no observer sees', async () => {
    const { update } = await mountComposable('<div id="bar" ref="el">Tools</div>')
    await scroll(800)
    $('#page').style.transform = 'translateX(-30px)'
    update()
    expectBar({ top: 20, left: -30 })
  })

  it.each([
    ['v-affix', 0], ['v-affix="80"', 80], ['v-affix="true"', 0], ['v-affix="false"', -500],
  ])('%s puts the bar at %i', async (binding, top) => {
    await mountTemplate(column(bar().replace('AFFIX', binding)))
    await scroll(800)
    expectBar({ top })
  })

  it('v-affix.bottom pins to the bottom and follows its value', async () => {
    const state = reactive({ value: 20 })
    await mountTemplate(column(bar().replace('AFFIX', 'v-affix.bottom="state.value"'), gap(2000)), state)
    expectBar({ bottom: document.documentElement.clientHeight - 20 })
    state.value = false
    await settle()
    expectBar({ top: 2000 })
  })

  it('a pinned row of a keyed list stays pinned as the list is reordered', async () => {
    const state = reactive({ rows: ['a', 'bar', 'b', 'c'] })
    await mountTemplate(
      column(`<div v-for="id in state.rows" :id="id" :key="id" v-affix="id === 'bar' && 20" style="height: 40px" />`),
      state,
    )
    await scroll(800)
    for (const rows of [
      ['b', 'c', 'a', 'bar'], ['bar', 'c', 'a', 'b'], ['c', 'bar', 'a', 'b'], ['c', 'd', 'bar', 'b'],
    ]) {
      state.rows = rows
      await settle()
      rows.forEach((id, i) => expectBox(`#${id}`, { top: id === 'bar' ? 20 : 300 + i * 40 - window.scrollY }))
    }
    await scroll(0)
    expectBar({ top: 380 })
  })

  it('KnackAffix pins its content, tells its slot and emits its events', async () => {
    const state = reactive({ offset: 20, changes: [], scrolls: [] })
    await mountTemplate(column(`<KnackAffix id="bar" v-slot="{ fixed }" :offset="state.offset" :z-index="7"
      @change="state.changes.push($event)" @scroll="state.scrolls.push($event)">
      <div style="height: 40px">{{ fixed ? 'Pinned' : 'Resting' }}</div></KnackAffix>`), state)
    expect($('#bar').textContent).toBe('Resting')
    await scroll(800)
    expectBar({ top: 20 })
    expectBox('#next', { top: 340 - 800 })
    expect($('#bar[data-affixed]').textContent).toBe('Pinned')
    expect(getComputedStyle($('#bar')).zIndex).toBe('7')
    expect(state.scrolls.at(-1)).toEqual({ scrollTop: 800, fixed: true })
    state.offset = 60
    await settle()
    expectBar({ top: 60 })
    await scroll(0)
    expect(state.changes).toEqual([true, false])
  })

  it('KnackAffix takes a position and a target', async () => {
    const own = `<KnackAffix id="bar" position="bottom" target="#target">${gap(40)}</KnackAffix>`
    await mountTemplate(`${gap(1000)}<div id="target">${column(own, gap(1000))}</div>`)
    expectBar({ top: 1000 })
    await scroll(600)
    expectBar({ bottom: document.documentElement.clientHeight })
  })

  it('section headers each stay in the nearest section that the selector matches', async () => {
    const header = `<div :id="id" v-affix="{ target: 'section' }" style="height: 40px" />`
    await mountTemplate(`<section v-for="id in ['fruit', 'nuts', 'grain']">${column(header, '', gap(760))}</section>`)
    await scroll(1580)
    expectBox('#fruit', { bottom: -780 })
    expectBox('#nuts', { bottom: 20 })
    expectBox('#grain', { top: 20 })
  })
})

// A warning shows once per page, so each way has bad values of its own.
describe.each(ways.map((way, i) => [way, i]))('%s with bad input', (way, i) => {
  const page = layouts[0].column()

  it.each([
    ['offset', [-5, -6][i], 0], ['offset', [NaN, 'far'][i], 0], ['position', ['left', 'middle'][i], 20],
    ['zIndex', [NaN, 'high'][i], 20], ['onChange', ['save', 'send'][i], 20],
  ])('warns once of %s: %s, and uses the default', async (name, value, top) => {
    const logged = captureConsole()
    const { options } = await mountAffix(way, page, { [name]: value })
    options.disabled = false
    await scroll(800)
    expectBar({ top })
    expect(logged).toEqual([expect.stringMatching(new RegExp(`\\[vue-knack\\].*${name}.*${value}`))])
  })

  it.each(['#nowhere', '>>'])('names the target %s in an error, and the page keeps working', async (target) => {
    const { errors, options } = await mountAffix(way, page, { target })
    expect(errors.map(error => error.message))
      .toEqual([expect.stringMatching(new RegExp(`\\[vue-knack\\].*target.*${target}`))])
    options.target = '#page'
    await scroll(800)
    expectBar({ top: 20 })
  })

  it.each([`#missing-${i}`, `<${i}`])('names the scroller %s', async (scroller) => {
    const logged = captureConsole()
    const { errors } = await mountAffix(way, page, { scroller })
    expect([...logged, ...errors].join()).toMatch(new RegExp(`\\[vue-knack\\].*scroller.*${scroller}`))
  })

  it.each(['onChange', 'onScroll'])('hands an error in %s to Vue and disturbs no other bar', async (name) => {
    const failure = new Error('Broken handler')
    const other = `<div id="other" v-affix="100">Filters</div>`
    const { errors } = await mountAffix(way, layouts[1].column(bar() + other), { [name]: () => { throw failure } })
    await scroll(800)
    expectBar({ top: 20 })
    expectBox('#other', { top: 100 })
    expect(new Set(errors)).toEqual(new Set([failure]))
  })
})
