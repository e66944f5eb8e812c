import { ElInput } from 'element-plus'
import { describe, expect, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { useSelect } from 'vue-knack'
import { $, click, key, render, settle, type } from '../support'
import { expectAccessible } from '../support/axe'
import { AWAY, formEntries, input, LIST, mountField, named, option, shown, text, WOODS } from './select-fixture'

const KINDS = [false, true].flatMap(multiple => [true, false].map(filterable => ({ multiple, filterable })))
const isValid = () => $('form').checkValidity()

async function choose(label: string) {
  await click('input')
  await click(option(label))
  await click(AWAY)
}

/** As a browser does it: with no focus, and no key. */
async function fillIn(value: string) {
  $('input').value = value
  for (const name of ['input', 'change']) $('input').dispatchEvent(new Event(name, { bubbles: true }))
  await settle(1)
}

describe.each(KINDS)('multiple: $multiple, filterable: $filterable', (kind) => {
  const modelOf = (...values) => kind.multiple ? values : values[0]

  test('a required one lets its form go when something is chosen, and only then', async () => {
    const { s, sent } = await mountField({ ...kind, name: 'wood', template: input('required') + LIST })
    expect(isValid()).toBe(false)
    await click('input')
    await type('o')
    expect([isValid(), text()]).toEqual([false, kind.filterable ? 'o' : ''])
    await click(option('Oak'))
    await click(AWAY)
    await click('#send')
    expect(sent.mock.calls).toEqual([[['wood=oak']]])
    expect($('input').required).toBe(true)
    await expectAccessible()
    s.clear()
    expect(isValid()).toBe(false)
    s.select(WOODS[0])
    expect([isValid(), formEntries()]).toEqual([true, ['wood=ash']])
  })

  test('it follows a binding of required, also while something is chosen', async () => {
    const template = input(':required="state.isOn"') + LIST
    const { s, state } = await mountField({ ...kind, template, model: ref(modelOf('oak')), state: { isOn: true } })
    state.isOn = false
    await settle(1)
    s.clear()
    await settle(1)
    expect([isValid(), $('input').readOnly]).toEqual([true, !kind.filterable])
    state.isOn = true
    await settle(1)
    expect(isValid()).toBe(false)
  })

  test('a reset brings back the first value, with its label', async () => {
    const { model } = await mountField({ ...kind, name: 'wood', model: ref(modelOf('pine')) })
    await choose('Ash')
    expect(formEntries()).toEqual(kind.multiple ? ['wood=pine', 'wood=ash'] : ['wood=ash'])
    await click('#reset')
    expect([model.value, formEntries(), text()]).toEqual([modelOf('pine'), ['wood=pine'], kind.multiple ? '' : 'Pine'])
  })

  test('what the browser fills in is chosen, by its label or its value, and no list opens', async () => {
    const options = [{ value: 'NO', label: 'Norway' }, { value: 'SE', label: 'Sweden' }]
    const { model } = await mountField({ ...kind, options, template: input('autocomplete="country"') + LIST })
    expect($('input').readOnly).toBe(false)
    for (const filled of ['Norway', 'Atlantis', 'no']) {
      await fillIn(filled)
      expect([model.value, shown(), text()]).toEqual([modelOf('NO'), [], kind.multiple ? '' : 'Norway'])
    }
  })
})

test('what the browser fills in is looked up on the server', async () => {
  const search = vi.fn(() => named('Red oak', 'Oak'))
  const { model } = await mountField({ options: [], search })
  await fillIn('Oak')
  expect([model.value, text(), shown(), search.mock.calls.length]).toEqual(['oak', 'Oak', [], 1])
})

test('it is sent in its place, as an empty text while nothing is chosen, and not while disabled', async () => {
  const disabled = ref(false)
  const template = `<fieldset>${input()}${LIST}</fieldset><input name="after" value="1">`
  await mountField({ name: 'wood', disabled, template })
  expect([formEntries(), $('input').nextElementSibling.tagName]).toEqual([['wood=', 'after=1'], 'UL'])
  disabled.value = true
  expect(formEntries()).toEqual(['after=1'])
  disabled.value = false
  $('fieldset').disabled = true
  expect(formEntries()).toEqual(['after=1'])
})

test('an object is sent as its key, and stopping takes the field out of the form', async () => {
  const { s } = await mountField({ name: 'part', model: ref({ id: 7 }), options: [{ value: { id: 7 }, label: 'Nut' }] })
  expect(formEntries()).toEqual(['part=7'])
  s.stop()
  expect(formEntries()).toEqual([])
})

test('an option whose value is empty does not satisfy required, and a value with no label yet does', async () => {
  const options = [{ value: '', label: 'Choose one' }]
  const { model } = await mountField({ options, model: ref(''), template: input('required') + LIST })
  expect([text(), isValid()]).toEqual(['Choose one', false])
  model.value = 'teak'
  await settle(1)
  expect([text(), isValid()]).toEqual(['', true])
})

test('a reset that is prevented, or that the app does in its own way, is left alone', async () => {
  const { model } = await mountField({ model: ref('pine') })
  await choose('Ash')
  $('form').onreset = event => event.preventDefault()
  await click('#reset')
  expect(model.value).toBe('ash')
  $('form').onreset = () => {
    model.value = 'oak'
  }
  await click('#reset')
  expect([model.value, text()]).toEqual(['oak', 'Oak'])
})

test('Enter in a closed select sends its form', async () => {
  const { sent } = await mountField({ name: 'wood', template: input('required') + LIST })
  await click('input')
  await type('pi')
  await key('Enter')
  await key('Enter')
  expect(sent.mock.calls).toEqual([[['wood=pine']]])
})

test('on a component that wraps its input, the value is sent too', async () => {
  render({
    setup() {
      const { inputProps } = useSelect({ modelValue: ref('oak'), options: WOODS, name: 'wood' })
      return () => h('form', h(ElInput, { onVnodeMounted: inputProps.value.onVnodeMounted }))
    },
  })
  await settle(1)
  expect(formEntries()).toEqual(['wood=oak'])
})
