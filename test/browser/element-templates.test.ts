import { ClickOutside, ElAffix } from 'element-plus'
import { describe, expect, it, vi } from 'vitest'
import { ref } from 'vue'
import { KnackAffix, vClickOutside } from 'vue-knack'
import { $, captureConsole, click, drag, expectNear, rect, settle } from '../support'
import { boxStyle, expectSteady, renderBoth, rows, scrollTo } from './element-fixture'

describe('a list written for Element\'s v-infinite-scroll', () => {
  const list = (attributes, options = {}) => renderBoth({
    template: `<div id="list" v-infinite-scroll="load" ${attributes} style="${boxStyle}">${rows}</div>`,
    data: () => ({ count: 0, busy: true, no: false, reach: 120 }),
    methods: { load() { this.count += 4 } },
    ...options,
  })
  const tenRows = { data: () => ({ count: 10, no: false, reach: 120 }) }

  it.each([
    '',
    'infinite-scroll-disabled="false"',
    ':infinite-scroll-disabled="false"',
    'infinite-scroll-disabled="no"',
    'infinite-scroll-immediate="true"',
    'infinite-scroll-immediate',
  ])('fills by an Options API method, and loads at its end: %s', async (attributes) => {
    const vm = await list(attributes)
    await expectSteady(() => vm.count, 8)
    await scrollTo('#list')
    await expectSteady(() => vm.count, 12)
  })

  it.each([
    ':infinite-scroll-disabled="busy"', 'infinite-scroll-disabled="busy"',
  ])('waits until it is enabled: %s', async (attributes) => {
    const vm = await list(attributes)
    await expectSteady(() => vm.count, 0)
    vm.busy = false
    await expectSteady(() => vm.count, 8)
  })

  it.each([
    'infinite-scroll-immediate="false"', ':infinite-scroll-immediate="false"', 'infinite-scroll-immediate="no"',
  ])(
    'waits for a scroll, though its end is in reach: %s',
    async (attributes) => {
      const vm = await list(`${attributes} infinite-scroll-distance="250"`, tenRows)
      await expectSteady(() => vm.count, 10)
      await scrollTo('#list', 10)
      await expectSteady(() => vm.count, 14)
    },
  )

  it.each(['infinite-scroll-distance="120"', ':infinite-scroll-distance="reach"', 'infinite-scroll-distance="reach"'])(
    'loads 120 px before its end: %s',
    async (attributes) => {
      const vm = await list(attributes, tenRows)
      await scrollTo('#list', 70)
      await expectSteady(() => vm.count, 10)
      await scrollTo('#list', 85)
      await expectSteady(() => vm.count, 14)
    },
  )

  it.each([['infinite-scroll-delay="0"', 2], [':infinite-scroll-delay="60000"', 1]])(
    'asks again after a fruitless load only when the delay is over: %s',
    async (attributes, calls) => {
      const load = vi.fn()
      await list(attributes, { ...tenRows, methods: { load } })
      for (const top of [200, 0, 200]) await scrollTo('#list', top)
      // Longer than the default delay, which would let the second call through.
      await new Promise(resolve => setTimeout(resolve, 250))
      expect(load).toHaveBeenCalledTimes(calls)
    },
  )

  it('loads in a scrolling parent under its own flag, until there is no more', async () => {
    const vm = await renderBoth({
      template: `<div id="box" style="${boxStyle}">
        <div v-infinite-scroll="load" infinite-scroll-disabled="isOff">${rows}</div><p v-if="isWaiting">Wait</p>
      </div>`,
      data: () => ({ count: 0, isWaiting: false }),
      computed: { isOff() { return this.isWaiting || this.count >= 12 } },
      methods: {
        load() {
          this.isWaiting = true
          setTimeout(() => Object.assign(this, { count: this.count + 4, isWaiting: false }), 40)
        },
      },
    })
    await expectSteady(() => vm.count, 8)
    await scrollTo('#box')
    await expectSteady(() => vm.count, 12)
    await scrollTo('#box')
    await expectSteady(() => [vm.count, vm.isWaiting], [12, false])
  })

  it('gives the component as `this` to a function that is no method', async () => {
    const vm = await list('', { methods: {}, data: () => ({ count: 0, load() { this.count += 4 } }) })
    await expectSteady(() => vm.count, 8)
  })

  it('reads a property that the component exposes', async () => {
    const paused = ref(true)
    const count = ref(0)
    await list('infinite-scroll-disabled="paused"', {
      data: undefined,
      methods: {},
      setup(_, { expose }) {
        expose({ paused })
        return { count, load: () => { count.value += 4 } }
      },
    })
    await expectSteady(() => count.value, 0)
    paused.value = false
    await expectSteady(() => count.value, 8)
  })

  it('is told of a name that the component does not show', async () => {
    const messages = captureConsole()
    const vm = await list('infinite-scroll-disabled="missing"')
    await expectSteady(() => vm.count, 0)
    expect(messages).toEqual([expect.stringMatching(/^\[vue-knack\].*infinite-scroll-disabled.*"missing"/)])
  })
})

// Each template runs on the original too, which shows that the expectations are Element's.
describe.each([['Element', ClickOutside], ['vue-knack', vClickOutside]])('v-click-outside of %s', (_, directive) => {
  const page = (panel, components = {}) => renderBoth({
    directives: { 'click-outside': directive },
    components,
    template: `<div>${panel}<p id="a" ref="a">A</p><p id="b" ref="b">B</p><p id="out">Out</p></div>`,
    data: () => ({ calls: 0, one: null, many: [], isShown: true }),
    mounted() {
      this.one = this.$refs.a
      this.many = [this.$refs.a, null, this.$refs.b]
    },
    methods: { close() { this.calls++ } },
  })

  it('spares the element in its argument, and follows a change of it', async () => {
    const vm = await page('<p id="panel" v-click-outside:[one]="close">Panel</p>')
    await click('#a')
    await drag('#panel', '#out')
    expect(vm.calls).toBe(0)
    vm.one = $('#b')
    await click('#a')
    expect(vm.calls).toBe(1)
  })

  it('spares each element of an array', async () => {
    const vm = await page('<p v-click-outside:[many]="close">Panel</p>')
    await click('#b')
    expect(vm.calls).toBe(0)
    await click('#out')
    expect(vm.calls).toBe(1)
  })

  it('serves both a component and its root, and leaves with them', async () => {
    const inner = vi.fn()
    const Panel = {
      directives: { 'click-outside': directive },
      template: '<p v-click-outside="inner">Panel</p>',
      methods: { inner },
    }
    const vm = await page('<Panel v-if="isShown" v-click-outside:[one]="close" />', { Panel })
    await click('#a')
    await click('#out')
    expect([inner.mock.calls.length, vm.calls]).toEqual([2, 1])
    const panel = $('p')
    vm.isShown = false
    await settle()
    // Back in the page, a listener that was left behind would be heard.
    document.body.append(panel)
    await click('#out')
    expect([inner.mock.calls.length, vm.calls]).toEqual([2, 1])
  })
})

describe.each([['el-affix', ElAffix], ['KnackAffix', KnackAffix]])('a page written for el-affix, on %s', (_, Affix) => {
  const page = (attributes, above = 300) => renderBoth({
    components: { Affix },
    template: `<div style="height: 3000px; padding-top: ${above}px"><section class="bounds" style="height: 600px">
      <Affix ref="affix" ${attributes} @change="changes.push($event)" @scroll="last = $event">
        <div id="bar" style="height: 40px" />
      </Affix>
    </section></div>`,
    data: () => ({ changes: [], last: null }),
  })

  it('pins at its offset and z-index, and tells of it', async () => {
    const vm = await page(':offset="20" z-index="7" target=""')
    await scrollTo(null, 1200)
    expectNear(rect('#bar').top, 20)
    expect(getComputedStyle($('#bar').parentElement).zIndex).toBe('7')
    expect(vm.last).toEqual({ scrollTop: 1200, fixed: true })
    await scrollTo(null, 10)
    expect(vm.last).toEqual({ scrollTop: 10, fixed: false })
    expect(vm.changes).toEqual([true, false])
  })

  it('stops at its target\'s end', async () => {
    await page('target=".bounds" :offset="20"')
    await scrollTo(null, 870)
    expectNear(rect('#bar').bottom, 30)
  })

  it('pins to the bottom', async () => {
    await page('position="bottom" :offset="20"', 1500)
    expectNear(rect('#bar').bottom, innerHeight - 20)
  })

  it('takes teleported and append-to', async () => {
    await page('teleported append-to="body" :offset="20"')
    await scrollTo(null, 500)
    expectNear(rect('#bar').top, 20)
    expect(document.querySelector('[teleported], [append-to]')).toBeNull()
  })

  it('measures again on updateRoot() and update()', async () => {
    const vm = await page(':offset="20"')
    await scrollTo(null, 200)
    $('.bounds').style.cssText += 'position: relative; top: -200px'
    await vm.$refs.affix.updateRoot()
    vm.$refs.affix.update()
    await settle()
    expectNear(rect('#bar').top, 20)
    expect(vm.changes).toEqual([true])
  })
})
