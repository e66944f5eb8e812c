import { h, shallowRef } from 'vue'
import { expectCount } from '../page/tools.js'

export const title = 'Filter 10,000 options on each of 500 keystrokes'
export const count = 10000
export const rounds = 7
export const peers = []

const WOODS = ['Alder', 'Ash', 'Birch', 'Cedar', 'Cherry', 'Épicéa', 'Larch', 'Maple', 'Oak', 'Walnut']
// From a letter that all match, to a word that a tenth do, and back.
const QUERIES = ['a', 'al', 'ald', 'alde', 'alder', 'alde', 'ald', 'al', 'a', 'c']

export function createScene({ useSelect }, count) {
  const options = Array.from({ length: count }, (_, value) => ({ value, label: `${WOODS[value % 10]} board ${value}` }))
  const { query, visibleOptions } = useSelect({ modelValue: shallowRef(), options })
  // Labels are prepared once, before the typing, as the floor's are.
  expectCount('Options', visibleOptions.value.length, count)
  let matches = 0
  return {
    // No rows are drawn: that would cost far more than the filter, and hide it.
    render: () => h('main'),
    run() {
      for (let stroke = 0; stroke < 500; stroke++) {
        query.value = QUERIES[stroke % 10]
        matches += visibleOptions.value.length
      }
    },
    check: () => expectCount('Matches', matches, 50 * count / 10 * 34),
  }
}
