import { expect, test, vi } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useSelect } from 'vue-knack'

test('a server renders the chosen label, in silence, with no search, and the same for each request', async () => {
  const warned = vi.spyOn(console, 'warn')
  const search = vi.fn(() => [])
  const page = () => renderToString(createSSRApp({
    setup() {
      const { inputProps, listProps } = useSelect({ modelValue: ref(1), options: [{ value: 1, label: 'Oak' }], search })
      return () => [h('input', inputProps.value), h('ul', listProps.value)]
    },
  }))
  const html = await page()
  expect(html).toMatch(/<input role="combobox".* value="Oak"><ul .* hidden/)
  expect(await page()).toBe(html)
  expect(search).not.toHaveBeenCalled()
  expect(warned).not.toHaveBeenCalled()
  warned.mockRestore()
})

test.each([0, '', false, null])('%j is a value', (value) => {
  const options = [0, '', false, null].map(each => ({ value: each, label: JSON.stringify(each) }))
  const modelValue = ref<unknown>()
  const { select, clear, selectedOptions, inputProps } = useSelect({ modelValue, options })
  select(options.find(option => option.value === value)!)
  expect([modelValue.value, inputProps.value.value]).toEqual([value, JSON.stringify(value)])
  clear()
  expect([modelValue.value, selectedOptions.value]).toEqual([undefined, []])
})

test('options that arrive after the model give it a label, which stays when they leave', () => {
  const options = ref<{ value: number, label: string }[]>()
  const { inputProps } = useSelect({ modelValue: ref(2), options })
  expect(inputProps.value.value).toBe('')
  for (const next of [[{ value: 2, label: 'Ash' }], []]) {
    options.value = next
    expect(inputProps.value.value).toBe('Ash')
  }
})

test('accessors read any shape, and gather each group', () => {
  const [oak, pine, ash] = [['Oak', 'Hard'], ['Pine', 'Soft'], ['Ash', 'Hard']]
    .map(([name, kind], id) => ({ id, about: { name }, kind }))
  const modelValue = ref<number>()
  const { visibleOptions, visibleGroups, query, select } = useSelect({
    modelValue,
    options: [oak, pine, ash],
    optionValue: 'id',
    optionLabel: 'about.name',
    optionGroup: wood => wood.kind,
    optionDisabled: wood => wood === pine,
  })
  expect(visibleOptions.value).toEqual([oak, ash, pine])
  query.value = 'a'
  expect(visibleGroups.value).toEqual([{ label: 'Hard', options: [oak, ash] }])
  select(oak)
  select(pine)
  expect(modelValue.value).toBe(0)
})

test('a disabled group disables its options, and selects outside components have ids of their own', () => {
  const create = () =>
    useSelect({ modelValue: ref(), options: [{ label: 'Sold out', disabled: true, options: ['Teak'] }, 'Oak'] })
  const { visibleOptions, optionProps } = create()
  expect(visibleOptions.value.map(wood => optionProps(wood)['aria-disabled'])).toEqual([true, undefined])
  expect(create().optionProps('Oak').id).not.toBe(optionProps('Oak').id)
})
