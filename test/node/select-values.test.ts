import { expect, test } from 'vitest'
import { computed, ref } from 'vue'
import { useSelect, useTable } from 'vue-knack'

const numbered = (...values) => values.map(value => ({ value, label: `${typeof value} ${value}` }))
const labelFor = (model, options) => useSelect({ modelValue: ref(model), options }).inputProps.value.value

test.each([
  [2, ['1', '2'], 'string 2'],
  ['2', [1, 2], 'number 2'],
  [2, ['2', 2], 'number 2'],
  ['2', [2, '2'], 'string 2'],
  [['2'], [1, 2], 'number 2'],
  ['true', [true, false], 'boolean true'],
  ['2', [2n], 'bigint 2'],
  ['02', [2], ''],
  ['', [0], ''],
])('a model of %o among %o shows "%s"', (model, values, label) => {
  expect(labelFor(model, numbered(...values))).toBe(label)
})

test('a date is found by an equal one, and by its ISO text', () => {
  const options = [{ value: new Date(0), label: 'First' }]
  expect([new Date(0), new Date(0).toJSON()].map(model => labelFor(model, options))).toEqual(['First', 'First'])
})

test('an option with neither value nor label shows as empty', () => {
  expect(labelFor(null, [{ value: null, label: null }])).toBe('')
})

test('a lone value is a list of one, and what is written back has the options\' type', () => {
  const [modelValue, options] = [ref('1'), numbered(1, 2)]
  const { select, selectedOptions } = useSelect({ modelValue, options, multiple: true })
  expect(selectedOptions.value).toEqual([options[0]])
  select(options[1])
  expect(modelValue.value).toEqual([1, 2])
})

test('choices made before the model has changed are all kept, up to the limit', async () => {
  const held = ref([])
  const modelValue = computed({ get: () => held.value, set: next => queueMicrotask(() => { held.value = next }) })
  const { select } = useSelect({ modelValue, options: ['a', 'b', 'c'], multiple: true, multipleLimit: 2 })
  for (const each of ['a', 'b', 'c']) select(each)
  await expect.poll(() => held.value).toEqual(['a', 'b'])
})

const FINDERS = {
  select(label, text) {
    const { query, visibleOptions } = useSelect({ modelValue: ref(), options: [label] })
    query.value = text
    return visibleOptions.value
  },
  table: (label, text) => useTable({ rows: [{ id: 1, label }], filters: { label: text } }).rows.value,
}

test.each([
  ['red  oak', 'Red oak'], ['red oak', 'Red\u00A0oak'], ['red oak', 'Red \n\toak'], [' hinge\u3000', 'Hinge'],
  ['Ａ４', 'A4'], ['カメラ', 'ｶﾒﾗ'], ['がす', 'ｶﾞｽ'], ['かめｒ', 'カメラ'], ['山田太郎', '山田\u3000太郎'],
  ['o\'brien', 'O’Brien'], ['o’brien', 'O\'Brien'], ['o´brien', 'O\'Brien'], ['"a"', '„A“'], ['1-2', '1–2'],
  ['1-2', '1\u20112'], ['more...', 'More…'], ['1/2', '½'], ['4x4', '4×4'], ['office', 'Oﬃce'], ['m2', 'm²'],
  ['holzbau', 'Holz\u00ADbau'], ['istanbul', 'İSTANBUL'], ['STRASSE', 'Straße'], ['οδος', 'ΟΔΌΣ'],
  ['محمد', 'مُحَمَّد'], ['성', '서울'], ['닭', '달걀'], ['고', '광주'],
])('%j finds %j, in a select and in a table', (text, label) => {
  expect(Object.values(FINDERS).map(find => find(label, text).length)).toEqual([1, 1])
})

test.each([['かす', 'ガス'], ['ash', 'Sea shell'], ['c++', 'C'], ['कि', 'का'], ['부', '서울']])(
  '%j does not find %j', (text, label) => {
    expect(Object.values(FINDERS).map(find => find(label, text).length)).toEqual([0, 0])
  })
