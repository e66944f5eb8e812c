// Lists inside Element's own scrolling components.

import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click } from '../support'
import { expectSteady, renderBoth, scrollTo, transitions } from './element-fixture'

async function mount(template, count = 0) {
  const rows = ref(Array.from({ length: count }, (_, id) => ({ id })))
  const pages = []
  function load({ page }) {
    pages.push(page)
    rows.value = [...rows.value, ...Array.from({ length: 20 }, (_, at) => ({ id: rows.value.length + at }))]
    return page < 9
  }
  await renderBoth({ template, setup: () => ({ rows, load }) })
  return (...expected) => expectSteady(() => pages, expected)
}

const options = '<el-option v-for="{ id } in rows" :key="id" :value="id" />'
const table = attrs =>
  `<el-table v-infinite-scroll="load" :data="rows" ${attrs}><el-table-column prop="id" label="Id" /></el-table>`

test.each([
  ['around its options', `<el-select><div v-infinite-scroll="load">${options}</div></el-select>`],
  ['on a box that its options overflow',
    `<el-select><div v-infinite-scroll="load" style="height: 200px">${options}</div></el-select>`],
  ['on a last line', `<el-select>${options}<p v-infinite-scroll="load">Loading</p></el-select>`],
])('a select loads at the end of its list, with the directive %s', async (_, template) => {
  const expectPages = await mount(template, 20)
  await click('.el-select')
  await transitions()
  await expectPages()
  await scrollTo('.el-select-dropdown__wrap')
  await expectPages(1)
  await scrollTo('.el-select-dropdown__wrap')
  await expectPages(1, 2)
})

test.each(['height="300"', 'max-height="300"'])('an empty table with %s fills, and loads at its end', async (attrs) => {
  const expectPages = await mount(table(attrs))
  await expectPages(1)
  await scrollTo('.el-table__body-wrapper .el-scrollbar__wrap')
  await expectPages(1, 2)
})

test('a table with no height follows the page', async () => {
  const expectPages = await mount(table(''))
  await expectPages(1)
  await scrollTo()
  await expectPages(1, 2)
})

test('a table in an el-main that scrolls follows that', async () => {
  const expectPages = await mount(`<el-container style="height: 500px"><el-main>${table('')}</el-main></el-container>`)
  await expectPages(1)
  await scrollTo('.el-main')
  await expectPages(1, 2)
  expect($('.el-table').dataset.status).toBe('idle')
})

test.each(['el-dialog', 'el-drawer'])('a chat in an el-scrollbar in an %s opens at its newest message', async (tag) => {
  const expectPages = await mount(`<${tag} model-value><el-scrollbar v-infinite-scroll.top="load" height="300px">
    <p v-for="{ id } in rows" :key="id" style="height: 50px">{{ id }}</p></el-scrollbar></${tag}>`, 20)
  await transitions()
  const wrap = $('.el-scrollbar__wrap')
  await expectPages()
  expect(wrap.scrollHeight - wrap.scrollTop).toBe(300)
})

test('a list in an el-popover loads once that is open', async () => {
  const expectPages = await mount(`<el-popover trigger="click"><template #reference><button>News</button></template>
    <div id="news" v-infinite-scroll="load" style="max-height: 200px; overflow: auto">
      <p v-for="{ id } in rows" :key="id">{{ id }}</p></div></el-popover>`)
  await expectPages()
  await click('button')
  await expectPages(1)
  await scrollTo('#news')
  await expectPages(1, 2)
})

test('a list in an el-collapse loads once that is open', async () => {
  const expectPages = await mount(`<el-collapse><el-collapse-item title="News"><div v-infinite-scroll="load">
    <p v-for="{ id } in rows" :key="id" style="height: 50px">{{ id }}</p></div></el-collapse-item></el-collapse>`)
  await expectPages()
  await click('.el-collapse-item__header')
  await transitions()
  await expectPages(1)
  await scrollTo()
  await expectPages(1, 2)
})
