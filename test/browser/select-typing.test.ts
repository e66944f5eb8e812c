import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { click, commitComposition, compose, isChromium, key, settle, type } from '../support'
import { active, AWAY, input, LIST, mountField, named, option, shown, text, WOODS } from './select-fixture'

async function enter(typed: string) {
  await type(typed)
  await key('Enter')
}

describe('matching', () => {
  test.each([['Guinea', 'guinea'], ['guinea ', 'guinea'], ['Guine', 'equatorial guinea']])(
    '"%s" and Enter choose %s', async (typed, value) => {
      const { model } = await mountField({ options: named('Equatorial Guinea', 'Guinea', 'Guinea-Bissau') })
      await click('input')
      await enter(typed)
      expect(model.value).toBe(value)
    })

  test('a search gets its query trimmed, and a space at the end does not ask again', async () => {
    const search = vi.fn(() => ({ options: WOODS, hasMore: false }))
    const { s } = await mountField({ search })
    for (const query of [' oak', ' oak ']) {
      s.query = query
      await settle()
    }
    expect(search.mock.calls.map(([query]) => query)).toEqual(['oak'])
  })

  test('a filter of the user\'s decides, once something is typed', async () => {
    await mountField({ filter: (wood, query) => wood.label.length === Number(query) })
    await click('input')
    expect(shown()).toHaveLength(4)
    await type('3 ')
    expect(shown()).toEqual(['Ash', 'Oak'])
  })

  test.runIf(isChromium).each([
    ['서울', ['ㅅ', '서', '성', '서우', '서울']],
    ['カメラ', ['ｋ', 'か', 'かm', 'かめ', 'かめｒ', 'かめら', 'カメラ']],
    ['東京', ['t', 'と', 'とうきょう', '東京']],
    ['北京', ['b', 'bei', 'bei\'j', '北jing', '北京']],
  ])('%s stays in the list while it is composed', async (label, steps) => {
    const { model } = await mountField({ options: named('서울', '부산', 'カメラ', '東京', '北京') })
    await click('input')
    for (const step of steps) {
      await compose(step)
      expect(shown(), step).toContain(label)
    }
    await commitComposition(label)
    expect(shown()).toEqual([label])
    await key('Enter')
    expect(model.value).toBe(label)
  })

  test.runIf(isChromium)('a word that a phone composes, and that matches nothing, lists nothing', async () => {
    await mountField()
    await click('input')
    await compose('zz')
    expect(shown()).toEqual([])
  })
})

describe('create', () => {
  const create = label => ({ value: label.toLowerCase(), label })

  test('Enter adds and chooses a text that only partly matches, and arrows still reach the matches', async () => {
    const spy = vi.fn(create)
    const { model } = await mountField({ create: spy })
    await click('input')
    await enter('Red ')
    expect([model.value, text(), spy.mock.calls]).toEqual(['red', 'Red', [['Red']]])
    await type('re')
    expect([shown(), active()]).toEqual([['Red oak', 'Red'], undefined])
    await key('ArrowDown')
    await key('Enter')
    await enter('OAK')
    expect([model.value, spy.mock.calls.length]).toEqual(['oak', 1])
  })

  test('a tag that is typed again stays once, and blanks and the limit make none', async () => {
    const { model } = await mountField({ create, multiple: true, multipleLimit: 2 })
    await click('input')
    for (const typed of ['Teak', 'teak', '  ', 'Elm', 'Yew']) await enter(typed)
    expect(model.value).toEqual(['teak', 'elm'])
  })

  test('it may refuse, or wait for a server, which is asked once', async () => {
    let answer
    const spy = vi.fn(label => label === 'No' ? undefined : new Promise((resolve) => { answer = resolve }))
    const { model } = await mountField({ create: spy })
    await click('input')
    await enter('No')
    expect([model.value, text()]).toEqual([undefined, 'No'])
    await enter('va')
    await key('Enter')
    answer({ value: 9, label: 'Nova' })
    await settle(1)
    expect([model.value, text(), spy.mock.calls.length]).toEqual([9, 'Nova', 2])
  })

  test('it waits for the search, which may have the option', async () => {
    let answer
    const { model } = await mountField({ create, search: () => new Promise((resolve) => { answer = resolve }) })
    await click('input')
    await enter('Teak')
    expect(model.value).toBe(undefined)
    answer({ options: [{ value: 5, label: 'Teak' }], hasMore: false })
    await key('Enter')
    expect(model.value).toBe(5)
  })

  test('a row of the user\'s offers it to the pointer', async () => {
    const row = '<li v-if="s.canCreate" id="add" @click="s.createOption">Add</li></ul>'
    const { model } = await mountField({ create, template: input() + LIST.replace('</ul>', row) })
    await click('input')
    await type('Elm')
    await click('#add')
    expect(model.value).toBe('elm')
  })
})

describe('habits', () => {
  test('a choice by keys stays when the focus goes, by Tab or by a click', async () => {
    const { model } = await mountField()
    for (const leave of [() => key('Tab'), () => click(AWAY)]) {
      await click('input')
      await enter('P')
      await leave()
      expect([model.value, text()]).toEqual(['pine', 'Pine'])
    }
  })

  test('erasing the label while a server answers changes nothing, and leaving brings it back', async () => {
    const { model, s } = await mountField({ model: ref('oak'), search: async () => WOODS })
    await click('input')
    await settle()
    for (let count = 0; count < 4; count++) await key('Backspace')
    expect([model.value, s.isOpen, text()]).toEqual(['oak', true, ''])
    await click(AWAY)
    expect(text()).toBe('Oak')
  })

  test('a tag from an earlier search can be removed and chosen again', async () => {
    const search = query => ({ options: WOODS.filter(({ value }) => value.includes(query)), hasMore: false })
    const { model, s } = await mountField({ options: [], multiple: true, search })
    await click('input')
    await type('pi')
    await expect.poll(active).toBe('Pine')
    await key('Enter')
    await type('as')
    await expect.poll(shown).toEqual(['Ash'])
    const [pine] = s.selectedOptions
    for (const values of [[], ['pine']]) {
      s.select(pine)
      expect(model.value).toEqual(values)
    }
  })

  test('arrows pass options of the same label, and one that is disabled', async () => {
    const options = [1, 2, 3, 4].map(value => ({ value, label: 'Oak', disabled: value === 3 }))
    const { model } = await mountField({ options, model: ref(1) })
    await click('input')
    expect(active()).toBe('Oak')
    for (const each of ['ArrowDown', 'ArrowDown', 'Enter']) await key(each)
    expect(model.value).toBe(4)
  })

  test('Page Down and Page Up go by ten, and stop at the ends', async () => {
    const options = Array.from({ length: 25 }, (_, value) => ({ value, label: `${value}` }))
    await mountField({ options, model: ref(0) })
    await click('input')
    const path = []
    for (const each of ['PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'PageUp']) {
      path.push(await key(each).then(active))
    }
    expect(path).toEqual(['10', '20', '24', '14', '4', '0'])
  })

  test('a number that is typed is the option that is there, not a new one', async () => {
    const { model, s } = await mountField({ options: [1, 2], create: String, template: input() })
    await click('input')
    await enter('2')
    expect([model.value, s.visibleOptions]).toEqual([2, [1, 2]])
  })

  test('a click chooses an option while create refuses all', async () => {
    const { model } = await mountField({ create: () => undefined })
    await click('input')
    await type('pi')
    await click(option('Pine'))
    expect(model.value).toBe('pine')
  })
})
