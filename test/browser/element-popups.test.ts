// Element's other popups in what we open. Its dialog, drawer, select and date picker are in stack-combinations.

import { describe, expect, test } from 'vitest'
import { click, key, rect } from '../support'
import { picture } from './boxes-fixture'
import { renderBoth, transitions } from './element-fixture'

const POPUPS = [
  ['el-image', '<el-image class="opener" :src :preview-src-list="[src]" :preview-teleported="teleported" />',
    '.el-image-viewer__img'],
  ['el-dropdown', `<el-dropdown trigger="click" :hide-on-click="false" :teleported><button class="opener">More</button>
    <template #dropdown><el-dropdown-menu><el-dropdown-item>Edit</el-dropdown-item></el-dropdown-menu></template>
    </el-dropdown>`, '.el-dropdown-menu__item'],
  ['el-time-picker', '<el-time-picker class="opener" :teleported />', '.el-time-panel__content'],
]
/** After a click in them, Element itself does not close the first two on Escape. The last cancels every Escape. */
const WITHOUT_ESCAPE = [
  ['el-popconfirm', `<el-popconfirm title="Sure?" :teleported><template #reference>
    <button class="opener">Drop</button></template></el-popconfirm>`, '.el-popconfirm__main'],
  ['el-cascader', '<el-cascader class="opener" :options="[{ children: [{}] }]" :teleported />', '.el-cascader-node'],
  ['el-color-picker', '<el-color-picker class="opener" :teleported />', '.el-color-svpanel'],
]
const eitherWay = popups => popups.flatMap(([name, ...rest]) => [true, false].map(way => [name, way, ...rest]))
const isShown = part => !!document.querySelector(part) && rect(part).height > 0

describe.each([
  ['a modal', 'KnackLayer modal v-model:open="open"'],
  ['a layer', 'KnackLayer v-model:open="open"'],
  ['a zone', 'div v-clickoutside.escape="() => open = false"'],
])('in %s', (_, tag) => {
  async function openAndClick(teleported, markup, part) {
    const vm = await renderBoth({
      data: () => ({ open: true, teleported, src: picture(60, 40) }),
      template: `<${tag} style="position: fixed; inset: 100px 300px; background: white">
        ${markup}</${tag.split(' ')[0]}>`,
    })
    await expect.poll(() => rect('.opener').height).toBeGreaterThan(0)
    for (const target of ['.opener', part]) {
      await click(target)
      await transitions()
    }
    return vm
  }

  test.each(eitherWay(POPUPS))('%s (teleported: %s) takes a click and an Escape', async (_, way, markup, part) => {
    const vm = await openAndClick(way, markup, part)
    expect([vm.open, isShown(part)]).toEqual([true, true])
    await key('Escape')
    await transitions()
    expect([vm.open, isShown(part)]).toEqual([true, false])
    await key('Escape')
    expect(vm.open).toBe(false)
  })

  test.each(eitherWay(WITHOUT_ESCAPE))('%s (teleported: %s) takes a click', async (_, way, markup, part) => {
    const vm = await openAndClick(way, markup, part)
    expect([vm.open, isShown(part)]).toEqual([true, true])
  })
})
