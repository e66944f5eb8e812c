import { mount } from '@vue/test-utils'
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, h, reactive, toRef, useModel } from 'vue'
import { useTable } from 'vue-knack'
import { createMemoryHistory, createRouter, useRoute, useRouter } from 'vue-router'
import { settle } from '../support'

/** Mounts a table on the state that `useState` gives. `asked` lists its requests since the last look. */
async function mountTable(useState, { plugins = [], props, wrap = table => h(table) } = {}) {
  const fetch = vi.fn(({ page }) => ({ rows: [{ id: page }], total: 100 }))
  let table
  const Table = {
    props,
    emits: props?.map(name => `update:${name}`),
    setup(given) {
      table = useTable({ fetch, ...useState(given) })
      return () => h('p')
    },
  }
  const wrapper = mount({ render: () => wrap(Table) }, { global: { plugins } })
  onTestFinished(() => wrapper.unmount())
  async function asked() {
    await settle(2)
    return fetch.mock.calls.splice(0).map(([{ page, filters, sort }]) => `${page}${filters.q ?? ''}${sort?.key ?? ''}`)
  }
  await asked()
  return { table, asked }
}

/** Ways to write to the query. With the first two, each write undoes one that has not landed. */
const WRITERS = {
  push: (router, route) => change => router.push({ query: { ...route.query, ...change } }),
  replace: (router, route) => change => router.replace({ query: { ...route.query, ...change } }),
  batched(router, route) {
    const changes = []
    const send = () => router.push({ query: Object.assign({}, route.query, ...changes.splice(0)) })
    return change => changes.push(change) === 1 && queueMicrotask(send)
  },
}

async function mountOnRouter(writer, start) {
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] })
  await router.push(start)
  const own = {}
  const mounted = await mountTable(() => {
    const route = useRoute()
    const write = WRITERS[writer](useRouter(), route)
    return Object.assign(own, {
      page: computed({ get: () => route.query.page, set: page => write({ page }) }),
      filters: computed({ get: () => ({ q: route.query.q ?? '' }), set: write }),
      sort: computed({
        get: () => ({ key: route.query.by, order: route.query.order }),
        set: sort => write({ by: sort?.key, order: sort?.order }),
      }),
    })
  }, { plugins: [router] })
  return { ...mounted, router, own, query: () => router.currentRoute.value.query }
}

const CHANGES = {
  'the table\'s filters': ({ table }) => { table.filters.value = { q: 'b' } },
  'one of them': ({ table }) => { table.filters.value.q = 'b' },
  'the user\'s own ref': ({ own }) => { own.filters.value = { q: 'b' } },
}

describe.each(Object.keys(WRITERS))('in a URL that is written by %s', (writer) => {
  test.each(Object.entries(CHANGES))('a change of %s makes one request, for page 1', async (_, change) => {
    const mounted = await mountOnRouter(writer, '/?q=a&page=3')
    change(mounted)
    expect([await mounted.asked(), mounted.query()]).toEqual([['1b'], { q: 'b', page: '1' }])
  })

  test('so does a sort, and clearing the filters clears the URL', async () => {
    const { table, asked, query } = await mountOnRouter(writer, '/?q=a&page=3')
    table.toggleSort('id')
    expect(await asked()).toEqual(['1aid'])
    table.page.value += 1
    table.page.value += 1
    expect(await asked()).toEqual(['3aid'])
    table.clearFilters()
    expect([await asked(), query()]).toEqual([['1id'], { page: '1', by: 'id', order: 'asc' }])
  })

  test.each([1, 3])('Back from page %i to page 3 of an earlier filter shows it, and leaves the URL', async (page) => {
    const { router, asked, query, table } = await mountOnRouter(writer, '/?q=a&page=3')
    await router.push('/?q=b&page=2')
    expect(await asked()).toEqual(['2b'])
    await router.replace(`/?q=b&page=${page}`)
    await asked()
    router.back()
    expect([await asked(), query(), table.page.value]).toEqual([['3a'], { q: 'a', page: '3' }, 3])
    router.forward()
    expect(await asked()).toEqual([`${page}b`])
  })
})

test('where writes are batched, a new filter and its page make one entry in the history', async () => {
  const { table, router, asked } = await mountOnRouter('batched', '/?q=a&page=3')
  table.filters.value.q = 'b'
  await asked()
  router.back()
  expect(await asked()).toEqual(['3a'])
})

describe('in a Pinia store', () => {
  const useList = defineStore('list', { state: () => ({ page: 3, filters: { q: 'a' } }) })
  const FORMS = {
    refs: store => storeToRefs(store),
    getters: store => ({ page: () => store.page, filters: () => store.filters }),
    actions: store => ({
      page: computed({ get: () => store.page, set: page => store.$patch({ page }) }),
      filters: toRef(store, 'filters'),
    }),
  }

  test.each(Object.entries(FORMS))('as %s, a patch of both is a restored view, in either order', async (_, form) => {
    const pinia = createPinia()
    const { asked } = await mountTable(() => form(useList()), { plugins: [pinia] })
    const store = useList(pinia)
    store.$patch({ page: 4, filters: { q: 'b' } })
    expect(await asked()).toEqual(['4b'])
    store.$patch({ filters: { q: 'c' }, page: 5 })
    expect([await asked(), store.page]).toEqual([['5c'], 5])
    store.filters.q = 'd'
    expect(await asked()).toEqual(['1d'])
  })
})

test.each([['page', 'filters'], ['filters', 'page']])('a parent that gives %s, then %s, is not answered', async (
  ...props
) => {
  const parent = reactive({ page: 3, filters: { q: 'a' } })
  const heard = []
  const hear = name => (value) => {
    heard.push(name)
    parent[name] = value
  }
  const bindingsOf = name => [[name, parent[name]], [`onUpdate:${name}`, hear(name)]]
  const bindings = () => Object.fromEntries(props.flatMap(bindingsOf))
  const { table, asked } = await mountTable(
    given => ({ page: useModel(given, 'page'), filters: useModel(given, 'filters') }),
    { props, wrap: Table => h(Table, bindings()) },
  )
  Object.assign(parent, { page: 5, filters: { q: 'b' } })
  expect([await asked(), heard]).toEqual([['5b'], []])
  table.clearFilters()
  expect([await asked(), parent]).toEqual([['1'], { page: 1, filters: { q: '' } }])
})
