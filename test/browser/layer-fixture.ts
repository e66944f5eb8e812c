import { reactive, toRefs } from 'vue'
import { $, rect, render, settle } from '../support'

export const box = (left: number, top: number) =>
  `position: fixed; left: ${left}px; top: ${top}px; width: 200px; padding: 20px; background: white`

/** Mounts a template over live data, and returns that data. */
export async function mountWith(template: string, data = {}, mounting = {}, components = {}) {
  const state = reactive(data)
  render({ components, template, setup: () => toRefs(state) }, mounting)
  await settle(1)
  return state
}

/** Whether a click on the element's centre would reach it. */
export function isReachable(selector: string) {
  const { x, y, width, height } = rect(selector)
  return $(selector).contains(document.elementFromPoint(x + width / 2, y + height / 2))
}

export const focused = () => document.activeElement?.id
export const isLocked = () =>
  [document.documentElement, document.body].some(el => getComputedStyle(el).overflowY === 'hidden')
