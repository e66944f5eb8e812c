import { h } from 'vue'
import { expectCount } from './tools.js'

/** A prime, so that its multiples shuffle the prices. */
const STRIDE = 7919

/** Sorts rows that `hold` has put in a ref by a column of numbers, and reads the first page. */
export function sortScene(useTable, hold, count) {
  const parts = Array.from({ length: count }, (_, id) => ({ id, name: `Part ${id}`, price: id * STRIDE % count }))
  const table = useTable({ rows: hold(parts) })
  let prices
  return {
    render: () => h('main'),
    run() {
      table.toggleSort('price')
      prices = table.rows.value.map(row => row.price)
    },
    check() {
      expectCount('The tenth price', prices[9], 9)
      table.stop?.()
    },
  }
}
