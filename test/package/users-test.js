// Runs in a user's project, under jsdom or happy-dom. It covers each export by its name, so new ones need no entry.
/* global describe, expect, test, vi */
import { flushPromises, mount } from '@vue/test-utils'
import { h, ref, withDirectives } from 'vue'
import * as library from 'vue-knack'

// happy-dom has observers that do nothing, and jsdom has none. Neither may be counted on.
for (const name of ['ResizeObserver', 'IntersectionObserver']) vi.stubGlobal(name, undefined)

const handler = () => {}

/** For those that take no handler. */
const BINDINGS = { vAffix: true, vLoading: true, vPicPreview: true }
/** For those that take more than an element. */
const ARGUMENTS = {
  useClickOutside: el => [el, handler],
  useInfiniteScroll: el => [el, handler],
  usePopper: el => [{ x: 0, y: 0 }, el],
  useSelect: () => [{ modelValue: ref() }],
  useTable: () => [{ fetch: () => ({ rows: [{ id: 1 }], total: 1 }) }],
}

function userOf(name) {
  const thing = library[name]
  if (name.startsWith('v')) {
    return { render: () => withDirectives(h('p', 'text'), [[thing, BINDINGS[name] ?? handler]]) }
  }
  if (name.startsWith('Knack')) return { render: () => h('div', [h(thing, () => 'inside'), 'text']) }
  return {
    setup() {
      const el = ref()
      thing(...ARGUMENTS[name]?.(el) ?? [el])
      return () => h('p', { ref: el }, 'text')
    },
  }
}

async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
  await flushPromises()
}

const names = Object.keys(library).filter(name => /^(v|use|Knack)[A-Z]/.test(name) && !library[name].install)

describe.each([['attached', document.body], ['detached', undefined]])('%s', (_, attachTo) => {
  test.each(names)('%s mounts, updates and unmounts in silence', async (name) => {
    const said = []
    for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation((...words) => said.push(words))
    const wrapper = mount(userOf(name), { attachTo })
    await frames(2)
    for (const type of ['scroll', 'resize', 'pointerdown', 'pointerup', 'click', 'keydown']) {
      document.body.dispatchEvent(new Event(type, { bubbles: true }))
    }
    wrapper.vm.$forceUpdate()
    await frames(2)
    expect(wrapper.text()).toContain('text')
    wrapper.unmount()
    expect(said).toEqual([])
  })
})

test('a list, which can never fill up without layout, does not load for ever', async () => {
  const wrapper = mount({
    data: () => ({ rows: 0 }),
    template: '<ul v-infinite-scroll="() => { rows++ }"><li v-for="row in rows" /></ul>',
  }, { attachTo: document.body, global: { plugins: [library.Knack] } })
  await frames(30)
  expect(wrapper.findAll('li').length).toBeLessThan(2)
  wrapper.unmount()
})

test('a click outside is heard', async () => {
  const heard = vi.fn()
  const render = () => withDirectives(h('p'), [[library.vClickoutside, heard]])
  const wrapper = mount({ render }, { attachTo: document.body })
  await frames(2)
  wrapper.element.click()
  document.body.click()
  expect(heard).toHaveBeenCalledTimes(1)
  wrapper.unmount()
})
