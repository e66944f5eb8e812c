import { reactive, ref } from 'vue'
import { useAffix, vAffix } from 'vue-knack'
import { expectNear, formsToTest, rect } from '../support'
import { gap, mountPage } from './page-fixture'

export const ways = formsToTest('useAffix', 'v-affix')

export const bar = (style = '', attrs = '') => `<div id="bar" AFFIX style="height: 40px; ${style}" ${attrs}>Tools</div>`
export const next = '<div id="next" style="height: 50px">Text</div>'
export const panel = (content, style = '') =>
  `<div id="panel" style="width: 500px; height: 300px; overflow: auto; ${style}">${content}</div>`

/** The same content in a place where `position: sticky` would do, and in two where it would not. */
export const layouts = Object.entries({
  'a tall parent': (own, before, after) => before + own + after,
  'a parent as short as the bar': (own, before, after) => `${before}<div>${own}</div>${after}`,
  'a clipping ancestor': (own, before, after) =>
    `<div style="overflow: hidden"><div>${before}${own}${after}</div></div>`,
}).map(([layout, arrange]) => ({
  layout,
  column: (own = bar(), before = gap(300), after = next + gap(3000)) => arrange(own, before, after),
}))

export const everyWayAndLayout = ways.flatMap(way => layouts.map(layout => ({ way, ...layout })))

/** Renders a page whose element marked `AFFIX` is affixed in the given way, 20 px from the edge unless told. */
export async function mountAffix(way, template, given = {}, { state = {}, into = undefined } = {}) {
  const changes = []
  const options = reactive({ offset: 20, onChange: fixed => changes.push(fixed), ...given })
  const data = reactive(state)
  const binding = way === 'useAffix' ? 'ref="el"' : 'v-affix="{ ...options }"'
  const page = await mountPage({
    directives: { affix: vAffix },
    template: `<div id="page">${template.replace('AFFIX', binding)}</div>`,
    setup() {
      const el = ref()
      if (way === 'useAffix') useAffix(el, () => ({ ...options }))
      return { el, options, state: data }
    },
  }, into)
  return Object.assign(page, { options, changes, state: data })
}

export function expectBox(target, expected) {
  const box = rect(target)
  for (const side in expected) expectNear(box[side], expected[side])
}

export const expectBar = expected => expectBox('#bar', expected)
