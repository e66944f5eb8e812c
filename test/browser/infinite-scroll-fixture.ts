import { expect, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { useInfiniteScroll, vInfiniteScroll } from 'vue-knack'
import { $, formsToTest, settle } from '../support'
import { mountPage, scroll } from './page-fixture'

export const ways = formsToTest('useInfiniteScroll', 'v-infinite-scroll')

export const rows =
  '<div v-for="id in state.rows" :id="`row${id}`" :key="id" style="flex: none; height: 50px; min-width: 50px" />'
export const list = (style = '', content = rows, attrs = '') =>
  `<div id="list" LIST style="${style}" ${attrs}>${content}</div>`
export const boxStyle = 'width: 300px; height: 300px; overflow: auto'
export const box = (style = '', content = rows, attrs = '') => list(`${boxStyle}; ${style}`, content, attrs)

export const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i)
export const append = count => state => void state.rows.push(...range(count, Math.max(-1, ...state.rows) + 1))
export const prepend = count => state => void state.rows.unshift(...range(count, Math.min(0, ...state.rows) - count))

/** A loader whose requests stay open until the test answers them, oldest first. */
export function slowLoader() {
  const open = []
  const close = how => async (value) => {
    open.shift()[how](value)
    await settle()
  }
  return {
    load: state =>
      new Promise((resolve, reject) => open.push({ answer: (change = () => {}) => resolve(change(state)), reject })),
    answer: close('answer'),
    fail: close('reject'),
  }
}

/**
 * Renders `count` rows in a page whose element marked `LIST` loads more in the given way.
 * `delay` is 0 unless told, so that a needless call shows within a few frames.
 */
export async function mountList(
  way, { template = box(), count = 10, load = append(2), state: extra = {}, into = undefined, ...given } = {},
) {
  const state = reactive({ rows: range(count), ...extra })
  const options = reactive({ delay: 0, ...given })
  const loader = vi.fn(context => load(state, context))
  const handler = ref(loader)
  const binding = {
    useInfiniteScroll: 'ref="el"',
    'v-infinite-scroll': 'v-infinite-scroll="{ handler, ...options }"',
  }[way] ?? way
  let api
  const page = await mountPage({
    directives: { infiniteScroll: vInfiniteScroll },
    template: `<div>${template.replace('LIST', binding)}</div>`,
    setup() {
      const el = ref()
      if (way === 'useInfiniteScroll') {
        api = useInfiniteScroll(el, context => handler.value(context), () => ({ ...options }))
      }
      return { el, state, options, handler }
    },
  }, into)
  const pages = () => loader.mock.calls.map(([context]) => context.page)

  /** Waits for exactly these pages to have been asked for, then some frames in which no more may be. */
  async function expectPages(...expected) {
    await expect.poll(pages, { interval: 15 }).toEqual(expected)
    await settle(4)
    expect(pages()).toEqual(expected)
  }
  return Object.assign(page, { state, options, loader, handler, api, expectPages })
}

export const status = () => $('#list').dataset.status
export const toEnd = (scroller = $('#list')) => scroll(1e6, scroller)

/** Scrolls to this many pixels before the end. */
export function nearEnd(distance, scroller = $('#list')) {
  return scroll(scroller.scrollHeight - scroller.clientHeight - distance, scroller)
}

export async function leaveAndReturn() {
  await scroll(0, $('#list'))
  await toEnd()
}
