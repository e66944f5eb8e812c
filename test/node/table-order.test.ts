import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { ref, shallowRef, triggerRef } from 'vue'
import { useTable } from 'vue-knack'
import { checkProperty } from '../property'
import { idsOf, numbered, tableOf } from './table-fixture'

function sorted(values, order = 'asc', options = {}) {
  const rows = values.map((value, id) => ({ id, value }))
  const table = useTable({ rows, paging: false, sort: { key: 'value', order }, ...options })
  const result = table.rows.value.map(row => row.value)
  table.stop()
  return result
}

describe('one order', () => {
  test.each([
    ['signed texts', ['-40', '-3', '4', '12']],
    ['numbers among texts', [2.125, '2.25', 2.5, '2.75', '1e1', ' 11 ', '+12']],
    ['long numbers', [-Infinity, '-1900000000000000002', '-1900000000000000001', 5, 1900000000000000001n,
      '1900000000000000002', '1900000000000000002.5', '9'.repeat(400), Infinity]],
    ['dates and their texts', ['2024-01-01', '2024-01-02T09:00:00+09:00', new Date('2024-01-02T01:00Z'),
      '2024-01-02 02:00:00+00', '2024-01-02T02:00:00.0001Z', { toJSON: () => '2025-01-01T00:00:00Z' },
      'Wed, 05 Feb 2025 10:00:00 GMT', 'Tue, 1 Apr 2025 10:00:00 +0200']],
    ['amounts with a unit', ['-12 days', '-3 days', '2.25 days', '2.5 days', 12, '12a', 13]],
    ['prices', ['$8,002.08', '$130,444.70', '$955,555', '$933,000,000']],
    ['debts', ['($69.23)', '-$56', '$-3', '$60.69', '$69']],
    ['shares', ['(7.2%)', '-0.2', '69.1%', '69.15%', '1,225.22%', '3,253,567.27']],
    ['thousands', [999, '1,000', '1 001', '1’002.5', '1.003,25', 12_000, '1,00,000']],
    ['decimal commas', ['-2,5 €', '2,25 €', '2,5 €', '1.250,00 €', '1.000.000 €']],
    ['addresses', ['10.2.0.1', '10.100.100.200', '192.168.1.1', '192.168.100.200', '193.1.1.1']],
    ['versions', ['1.2.3', '1.9.0', '1.10.0', '2.0.0']],
    ['flags', [false, true]],
    ['words after numbers and dates', [7, '2017-07-22', 'apple', 'Écrou 9', 'écrou 10', 'Never']],
  ])('%s', (_, values) => {
    const blanks = [NaN, '', null, undefined, ' ', new Date(NaN)]
    const mixed = [...blanks.slice(0, 3), ...values.toReversed(), '2024-02-30', ...blanks.slice(3)]
    expect(sorted(mixed)).toEqual([...values, '2024-02-30', ...blanks])
    expect(sorted(mixed, 'desc')).toEqual([...values.toReversed(), '2024-02-30', ...blanks])
  })

  const anyValue = fc.oneof(
    fc.double(), fc.integer({ min: -3, max: 3 }), fc.bigInt(), fc.boolean(), fc.date(), fc.string(),
    fc.double().map(String), fc.bigInt().map(String), fc.date().map(date => date.toJSON()),
    fc.stringMatching(/^-?[012]{1,2}(\.[015]{1,2})?[ a.]?[0-2]?$/), fc.constantFrom(null, undefined, {}),
  )

  test('any two values stand in the same order, whatever other rows there are', () => checkProperty(
    fc.asyncProperty(fc.array(anyValue, { maxLength: 8 }), fc.constantFrom('asc', 'desc'), async (values, order) => {
      const all = sorted(values, order)
      for (const [index, first] of all.entries()) {
        for (const later of all.slice(index + 1)) expect(sorted([first, later], order)).toEqual([first, later])
      }
    }),
    { runs: 150 },
  ))

  test('whole numbers of any length and form stand by their size', () => checkProperty(
    fc.asyncProperty(fc.uniqueArray(fc.bigInt({ min: -40n, max: 40n })), fc.bigInt(), async (steps, base) => {
      const amounts = steps.map(step => base + step)
      const values = amounts.map((amount, index) => index % 2 ? amount : String(amount))
      expect(sorted(values).map(BigInt)).toEqual(amounts.toSorted((a, b) => Number(a - b)))
    }),
    { runs: 100 },
  ))
})

test('the locale names the alphabet', () => {
  expect(['de', 'sv'].map(locale => sorted(['Zink', 'Äpple'], 'asc', { locale }))).toEqual([
    ['Äpple', 'Zink'], ['Zink', 'Äpple'],
  ])
})

test('the locale says whether three digits are thousands or a fraction', () => {
  expect(['de', 'en'].map(locale => sorted(['1,250 €', '2 €', '1.500 €'], 'asc', { locale }))).toEqual([
    ['1,250 €', '2 €', '1.500 €'], ['1.500 €', '2 €', '1,250 €'],
  ])
})

test('a column\'s compare gets values, and no blanks', () => {
  const columns = [{ key: 'value', compare: (a, b) => a.rank - b.rank }]
  expect(sorted([null, { rank: 1 }, { rank: 2 }], 'desc', { columns })).toEqual([{ rank: 2 }, { rank: 1 }, null])
})

test.each([
  ['its own', () => ({})],
  ['a ref of the first', () => ({ sort: ref(null) })],
  ['a ref of all', () => ({ sorts: ref([]) })],
])('several sorts, held in %s, are added, turned and dropped', (_, make) => {
  const rows = [['b', 1], ['a', 1], ['b', 2], ['a', 2]].map(([kind, size], id) => ({ id, kind, size }))
  const options = make()
  const table = tableOf({ rows, ...options })
  const after = (key, how) => (table.toggleSort(key, how), idsOf(table).join(''))
  expect([after('kind'), after('size', { add: true }), after('size', { add: true })]).toEqual(['1302', '1302', '3120'])
  expect([table.sort.value, table.ariaSort('size')]).toEqual([{ key: 'kind', order: 'asc' }, 'descending'])
  expect([after('kind', { add: true }), after('kind', { add: true })]).toEqual(['2031', '2301'])
  expect([options.sort?.value ?? options.sorts?.value[0] ?? table.sort.value]).toEqual([{ key: 'size', order: 'desc' }])
  table.sorts.value.push({ key: 'kind', order: 'asc' })
  expect([idsOf(table).join(''), after('kind')]).toEqual(['3210', '0213'])
})

test.each(['an object', 'a getter'])('with the options as %s, a keystroke does not sort, and an edit does', (form) => {
  const compare = vi.fn((a, b) => b - a)
  const [rows, text] = [shallowRef(numbered(12)), ref('')]
  const common = { columns: [{ key: 'id', compare }], sort: { key: 'id', order: 'asc' } }
  const table = tableOf(form === 'a getter'
    ? () => ({ ...common, rows: rows.value, filters: { id: text.value } })
    : { ...common, rows, filters: () => ({ id: text.value }) })
  expect(idsOf(table)[0]).toBe(12)
  compare.mockClear()
  text.value = '2'
  expect([idsOf(table), compare.mock.calls.length]).toEqual([[12, 2], 0])
  rows.value[0].id = 20
  triggerRef(rows)
  expect(idsOf(table)).toEqual([20, 12, 2])
})
