import ElementPlus from 'element-plus'
import 'element-plus/dist/index.css'
import { expect } from 'vitest'
import Knack from 'vue-knack'
import { $, render, settle } from '../support'

export const rows = '<p v-for="id in count" :key="id" style="height: 50px; margin: 0">{{ id }}</p>'
export const boxStyle = 'height: 300px; overflow: auto'

/** Mounts a page in an app that has both libraries. */
export async function renderBoth(component, options = {}) {
  const { vm } = render(component, {
    global: { plugins: [ElementPlus, [Knack, { exclude: ['v-loading'], ...options }]] },
  })
  await settle()
  return vm
}

/** Waits for a value, then for some frames in which it may not change. */
export async function expectSteady(read, expected) {
  await expect.poll(read, { interval: 15, timeout: 3000 }).toEqual(expected)
  await settle(4)
  expect(read()).toEqual(expected)
}

export async function scrollTo(selector, top = 1e6) {
  (selector ? $(selector) : document.documentElement).scrollTop = top
  await settle()
}

/** Waits until Element's transitions have ended. */
export async function transitions() {
  await settle()
  await expect.poll(() => document.querySelector('[class*="-enter-active"], [class*="-leave-active"]'), {
    interval: 15,
    timeout: 3000,
  }).toBeNull()
  await settle()
}
