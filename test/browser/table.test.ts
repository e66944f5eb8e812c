import { mount } from '@vue/test-utils'
import { expect, onTestFinished, test, vi } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
import { useTable } from 'vue-knack'

const flush = () => new Promise(resolve => setTimeout(resolve))

test('a table that KeepAlive has put away asks for nothing, and on return only if its filters changed', async () => {
  const isShown = ref(true)
  const filters = ref({ name: 'bolt' })
  const fetch = vi.fn(query => ({ rows: [{ id: query.filters.name }], total: 1 }))
  const Table = {
    setup() {
      const { rows } = useTable({ fetch, filters })
      return () => h('p', rows.value[0]?.id)
    },
  }
  const wrapper = mount({ render: () => h('div', h(KeepAlive, () => isShown.value ? h(Table) : h('hr'))) })
  onTestFinished(() => wrapper.unmount())
  const after = async (change) => {
    change()
    await flush()
    return [wrapper.text(), fetch.mock.calls.length]
  }

  await flush()
  expect(await after(() => { isShown.value = false })).toEqual(['', 1])
  expect(await after(() => { isShown.value = true })).toEqual(['bolt', 1])
  await after(() => { isShown.value = false })
  expect(await after(() => { filters.value.name = 'nut' })).toEqual(['', 1])
  expect(await after(() => { isShown.value = true })).toEqual(['nut', 2])
})
