import ElementPlus, {
  ElInfiniteScroll, ElLoadingDirective, ElLoadingService, ElMessage, ElMessageBox, ElNotification,
  useZIndex as useElementZIndex,
} from 'element-plus'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createApp, ref, resolveDirective } from 'vue'
import Knack, { nextZIndex, useZIndex, vAffix, vInfiniteScroll, vLoading } from 'vue-knack'
import { $, captureConsole, click, expectNear, rect, settle } from '../support'
import { boxStyle, expectSteady, renderBoth, rows, scrollTo, transitions } from './element-fixture'

const page = (template, data = {}) => renderBoth({
  template: `<div>${template}</div>`,
  data: () => ({ count: 0, isOpen: false, width: 0, outside: 0, ...data }),
  methods: { load() { this.count += 4 } },
})

describe('inside Element\'s containers', () => {
  const content = `<p id="beside">Beside</p>
    <div id="list" v-infinite-scroll="load" v-resize="size => width = size.width" v-clickoutside="() => outside++"
      style="${boxStyle}">
      <div><div id="bar" v-affix="10" style="height: 40px" /></div>${rows}
    </div>`

  it.each([
    ['el-dialog', `<el-dialog v-model="isOpen" draggable>${content}</el-dialog>`],
    ['el-drawer', `<el-drawer v-model="isOpen">${content}</el-drawer>`],
    ['el-tabs', `<el-tabs :model-value="isOpen ? 'b' : 'a'">
      <el-tab-pane name="a" label="A" /><el-tab-pane name="b" label="B">${content}</el-tab-pane>
    </el-tabs>`],
  ])('every directive waits for %s to open, works there, and rests when it closes', async (_, template) => {
    const vm = await page(template)
    await expectSteady(() => [vm.count, vm.width], [0, 0])
    vm.isOpen = true
    await transitions()
    await expectSteady(() => vm.count, 8)
    expectNear(vm.width, $('#list').clientWidth)
    await scrollTo('#list')
    await expectSteady(() => vm.count, 12)
    expectNear(rect('#bar').top, rect('#list').top + 10)
    expectNear(rect('#bar').left, rect('#list').left)
    await click('#list')
    await click('#beside')
    expect(vm.outside).toBe(1)

    vm.isOpen = false
    await transitions()
    await click({ x: 5, y: 600 })
    expect([vm.count, vm.outside]).toEqual([12, 1])
  })

  it.each([
    ['el-dialog', '.el-overlay-dialog'],
    ['el-drawer', '.el-drawer__body'],
  ])('a long list and its bar find the box that scrolls %s', async (tag, scroller) => {
    const vm = await page(`<${tag} v-model="isOpen">
      <div id="bar" v-affix="10" style="height: 40px" /><div v-infinite-scroll="load">${rows}</div>
    </${tag}>`, { count: 20 })
    vm.isOpen = true
    await transitions()
    expect(vm.count).toBe(20)
    await scrollTo(scroller)
    await expectSteady(() => vm.count, 24)
    expectNear(rect('#bar').top, rect(scroller).top + 10)
  })
})

describe('on Element\'s scrollers', () => {
  const binding = `v-infinite-scroll="{ handler: load, scroller: '.el-scrollbar__wrap' }"`

  it.each([
    ['on el-scrollbar', `<el-scrollbar height="300px" ${binding}>${rows}</el-scrollbar>`],
    ['on el-scrollbar with max-height', `<el-scrollbar max-height="300px" ${binding}>${rows}</el-scrollbar>`],
    [
      'on el-scrollbar, naming its root',
      `<el-scrollbar height="300px" ${binding.replace('__wrap', '')}>${rows}</el-scrollbar>`,
    ],
    ['on el-table, naming the component', `<el-table ref="table" :data="Array.from({ length: count }, () => ({}))"
      height="340" v-infinite-scroll="{ handler: load, scroller: () => $refs.table }" :row-style="{ height: '50px' }">
      <el-table-column /></el-table>`],
    ['on el-scrollbar, naming nothing', `<el-scrollbar height="300px" v-infinite-scroll="load">${rows}</el-scrollbar>`],
    [
      'on el-scrollbar with max-height, naming nothing',
      `<el-scrollbar max-height="300px" v-infinite-scroll="load">${rows}</el-scrollbar>`,
    ],
    ['on el-table, naming nothing', `<el-table :data="Array.from({ length: count }, () => ({}))" height="340"
      v-infinite-scroll="load" :row-style="{ height: '50px' }"><el-table-column /></el-table>`],
    ['inside el-scrollbar', `<el-scrollbar height="300px"><div v-infinite-scroll="load">${rows}</div></el-scrollbar>`],
    ['on el-table', `<el-table :data="Array.from({ length: count }, (_, id) => ({ id }))" height="340" ${binding}
      :row-style="{ height: '50px' }"><el-table-column prop="id" label="Id" /></el-table>`],
  ])('a list fills, and loads at its end: %s', async (_, template) => {
    const vm = await page(template)
    await expectSteady(() => vm.count, 8)
    await scrollTo('.el-scrollbar__wrap')
    await expectSteady(() => vm.count, 12)
  })

  it('a bar pins to el-scrollbar', async () => {
    await page(
      `<p>Above</p><el-scrollbar height="300px"><div id="bar" v-affix="10">Bar</div>${rows}</el-scrollbar>`,
      { count: 20 },
    )
    await scrollTo('.el-scrollbar__wrap', 400)
    expectNear(rect('#bar').top, rect('.el-scrollbar').top + 10)
  })
})

it('picking from an el-select\'s dropdown is no click outside its panel', async () => {
  const vm = await page(`<div id="panel" v-clickoutside="() => outside++" style="width: 200px">
    <el-select v-model="fruit"><el-option value="Pear" /><el-option value="Plum" class="plum" /></el-select>
  </div>`, { fruit: '' })
  await click('.el-select')
  await expect.poll(() => rect('.plum').height).toBeGreaterThan(0)
  await transitions()
  expect($('#panel').contains($('.plum'))).toBe(false)
  await click('.plum')
  expect([vm.fruit, vm.outside]).toEqual(['Plum', 0])
  await click({ x: 600, y: 500 })
  expect(vm.outside).toBe(1)
})

it('on one counter, whatever opens last is on top, from either library', async () => {
  onTestFinished(() => void delete window[Symbol.for('vue-knack.stack')])
  const open = ref(0)
  await renderBoth({
    template: `<div>
      <el-dialog :model-value="open > 0" modal-class="layer1" />
      <div v-if="open > 1" class="layer2" :style="{ position: 'fixed', inset: 0, zIndex: second }" />
      <el-drawer :model-value="open > 2" modal-class="layer3" />
      <div v-if="open > 3" class="layer4" :style="{ position: 'fixed', inset: 0, zIndex: fourth }" />
    </div>`,
    setup: () => ({
      open,
      second: useZIndex(() => open.value > 1).zIndex,
      fourth: useZIndex(() => open.value > 3).zIndex,
    }),
  }, { zIndex: useElementZIndex().nextZIndex })
  for (const step of [1, 2, 3, 4]) {
    open.value = step
    await settle()
    expect(document.elementFromPoint(5, 600).closest('[class*="layer"]').classList).toContain(`layer${step}`)
  }
  expect(nextZIndex()).toBeLessThan(useElementZIndex().nextZIndex())
})

describe.each([['before', true], ['after', false]])('installed %s Element Plus', (_, isFirst) => {
  const services = {
    $loading: ElLoadingService,
    $message: ElMessage,
    $notify: ElNotification,
    $msgbox: ElMessageBox,
    $alert: ElMessageBox.alert,
    $confirm: ElMessageBox.confirm,
    $prompt: ElMessageBox.prompt,
  }

  function install(options) {
    const found = {}
    const app = createApp({
      setup() {
        for (const name of ['infinite-scroll', 'affix', 'loading']) found[name] = resolveDirective(name)
        return () => null
      },
    })
    const plugins = [[Knack, options], [ElementPlus]]
    for (const plugin of isFirst ? plugins : plugins.reverse()) app.use(...plugin)
    app.mount(document.createElement('div'))
    onTestFinished(() => app.unmount())
    const stillElements = Object.keys(services).filter(name => app.config.globalProperties[name] === services[name])
    return { ...found, stillElements }
  }

  it('the plugin takes over v-infinite-scroll; v-loading and the services go to the later one, and Vue warns', () => {
    const said = captureConsole()
    expect(install()).toEqual({
      'infinite-scroll': vInfiniteScroll,
      'affix': vAffix,
      'loading': isFirst ? ElLoadingDirective : vLoading,
      'stillElements': isFirst ? Object.keys(services) : [],
    })
    expect(said).toEqual([expect.stringContaining('Directive "loading" has already been registered')])
  })

  it('the plugin leaves to Element what is excluded, with no warning', () => {
    expect(install({ exclude: ['v-infinite-scroll', 'v-loading', ...Object.keys(services)] }))
      .toEqual({
        'infinite-scroll': ElInfiniteScroll,
        'affix': vAffix,
        'loading': ElLoadingDirective,
        'stillElements': Object.keys(services),
      })
  })
})
