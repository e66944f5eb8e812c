import { it } from 'vitest'
import { $ } from '../support'
import { list, mountList, rows, toEnd } from './infinite-scroll-fixture'

it.each(['hidden', 'visible'])(
  'on a wrapper with overflow: %s, it follows the box inside that scrolls',
  async (overflow) => {
    const inner = `<div style="height: 40px" />
      <div><div id="inner" style="height: 260px; overflow: auto">${rows}</div></div>`
    const { expectPages } = await mountList('v-infinite-scroll', {
      template: list(`height: 300px; overflow: ${overflow}`, inner),
      count: 2,
    })
    await expectPages(1, 2)
    await toEnd($('#inner'))
    await expectPages(1, 2, 3)
  },
)

it('a row that scrolls by itself is not taken for the list\'s scroller', async () => {
  const code = '<pre style="height: 200px; overflow: auto"><div style="height: 900px" /></pre>'
  const { expectPages } = await mountList('v-infinite-scroll', {
    template: list('overflow: hidden', code + rows),
    count: 14,
  })
  await expectPages()
  await toEnd(window)
  await expectPages(1)
})
