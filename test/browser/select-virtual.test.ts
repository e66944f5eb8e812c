import { useVirtualizer } from '@tanstack/vue-virtual'
import { describe, expect, test } from 'vitest'
import { computed, reactive, ref } from 'vue'
import { useSelect } from 'vue-knack'
import { $, click, key, rect, render, type } from '../support'
import { expectAccessible } from '../support/axe'
import { active, input, options, text } from './select-fixture'

const ROWS = Array.from({ length: 10_000 }, (_, value) => ({
  value,
  label: `Row ${value}`,
  disabled: value > 0 && value < 50,
}))

function mountVirtual(heightOf: (index: number) => number) {
  render({
    template: `${input()}<div v-bind="s.listProps" aria-label="Rows" style="max-height: 200px; overflow: auto">
      <div :style="{ position: 'relative', height: virtual.getTotalSize() + 'px' }">
        <div v-for="{ index, start, size } in virtual.getVirtualItems()" :key="index"
          v-bind="s.optionProps(s.visibleOptions[index])"
          :style="{ position: 'absolute', top: start + 'px', height: size + 'px' }"
          v-text="s.visibleOptions[index].label" />
      </div></div>`,
    setup() {
      const s = reactive(useSelect({ modelValue: ref(7000), options: ROWS }))
      const virtual = useVirtualizer(computed(() => ({
        count: s.visibleOptions.length,
        getScrollElement: () => s.listElement,
        estimateSize: heightOf,
      })))
      return { s, virtual }
    },
  })
}

async function expectInView(label: string, position: string) {
  await expect.poll(active).toBe(label)
  await expect.poll(() => {
    const [row, list] = [rect('[data-active]'), rect('[role=listbox]')]
    return row.top > list.top - 1 && row.bottom < list.bottom + 1
  }).toBe(true)
  expect(`${$('[data-active]').ariaPosInSet} of ${$('[data-active]').ariaSetSize}`).toBe(position)
  expect(options().length).toBeLessThan(20)
}

describe.each([
  ['one height', () => 25],
  ['several heights', index => index < 5000 ? 20 : 30 + (index % 3) * 10],
])('a virtual list with rows of %s', (_, heightOf) => {
  test('opens at the chosen option, and the keys reach those that are not drawn', async () => {
    mountVirtual(heightOf)
    await click('input')
    await expectInView('Row 7000', '7001 of 10000')
    await expectAccessible()
    for (const [each, index] of [['End', 9999], ['ArrowDown', 0], ['ArrowDown', 50], ['PageDown', 60]]) {
      await key(each)
      await expectInView(`Row ${index}`, `${index + 1} of 10000`)
    }
    await type('999')
    await expectInView('Row 999', '1 of 19')
    await key('ArrowUp')
    await expectInView('Row 9999', '19 of 19')
    await key('Enter')
    expect(text()).toBe('Row 9999')
  })
})
