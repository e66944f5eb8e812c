import { h } from 'vue'

const component = (props, render) => ({ props, setup: (given, { slots }) => () => render(given, slots) })

const Text = component(['text'], ({ text }) => h('span', text))
const Cell = component([], (_, slots) => h('div', { class: 'cell' }, slots.default()))
const Action = component(['text'], ({ text }) => h('button', h(Text, { text })))

const Row = component(['index'], ({ index }) => h('div', { class: 'record' }, [
  h(Cell, () => h(Text, { text: `Order ${index}` })),
  h(Cell, () => h(Text, { text: index % 3 ? 'Paid' : 'Open' })),
  h(Cell, () => h(Action, { text: 'Edit' })),
]))

/** The bulk of a large app: rows of eight components each, which do not render again. */
export const Records = component(['count'], ({ count }) =>
  h('div', Array.from({ length: count }, (_, index) => h(Row, { index, key: index }))))
