import { onTestFinished } from 'vitest'
import { useTable } from 'vue-knack'

export const numbered = count => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))
export const idsOf = table => table.rows.value.map(row => row.id)
export const flush = () => new Promise(resolve => setTimeout(resolve))

export function tableOf(options) {
  const table = useTable(options)
  onTestFinished(table.stop)
  return table
}

export async function turnTo(table, page) {
  table.page.value = page
  await flush()
}
