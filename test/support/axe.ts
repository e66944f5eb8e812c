import axe from 'axe-core'
import { expect } from 'vitest'

/** Fails on what axe finds in the page, leaving out the rules about whole documents, which a test's page is not. */
export async function expectAccessible() {
  const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
  await Promise.allSettled(ending.map(({ finished }) => finished))
  const { violations } = await axe.run(document.body, { rules: { region: { enabled: false } } })
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([])
}
