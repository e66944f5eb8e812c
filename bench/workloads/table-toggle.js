import { h, shallowRef } from 'vue'
import { expectCount } from '../page/tools.js'

export const title = '`toggleRow` on each of 500 rows'
export const count = 500
export const rounds = 7
export const peers = []

export function createScene({ useTable }, count) {
  const rows = Array.from({ length: count }, (_, id) => ({ id }))
  const table = useTable({ rows: shallowRef(rows), paging: false })
  let selected
  return {
    render: () => h('main'),
    run() {
      for (const row of rows) table.toggleRow(row)
      selected = table.selectedKeys.value.length
    },
    check() {
      expectCount('Selected rows', selected, count)
      table.stop?.()
    },
  }
}
