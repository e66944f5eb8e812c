// The app of one case, and what a person can do and see in it.

import { ZINDEX_INJECTION_KEY } from 'element-plus'
import 'element-plus/dist/index.css'
import { onTestFinished } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { createMemoryHistory, createRouter, createWebHistory, RouterView } from 'vue-router'
import '../../src/style.css'
import { $, click, key, moveTo, render, settle } from '../support'
import type { Case } from './stack-combinations-cases'
import { EVENTS, opener } from './stack-combinations-things'
import type { Thing, Use } from './stack-combinations-things'

/** Transitions still run, but briefly. */
document.head.appendChild(document.createElement('style')).textContent = `:root:root {
  --el-transition-duration: 30ms; --el-transition-duration-fast: 30ms; --knack-duration: 30ms }`

export const isVisible = (el?: Element | null) => !!el?.checkVisibility({ visibilityProperty: true })

/** Waits until nothing is on its way in or out. */
export async function rest() {
  const isMoving = () => document.querySelector('[class*="-enter-active"], [class*="-leave-active"]')
    || document.getAnimations().some(each => each.playState === 'running' && each.effect!.getTiming().iterations === 1)
  for (let frame = 0; frame < 60 && isMoving(); frame++) await settle(1)
  // What has faded out is removed a frame later.
  if (document.querySelector('[data-leaving]')) await settle(2)
}

/** Element unlocks the page on a timer. A dialog of its own that opens before then leaves the page locked for good. */
async function elementUnlocked() {
  const isDue = () => document.body.className && ![...document.querySelectorAll('.el-overlay')].some(isVisible)
  for (let frame = 0; frame < 30 && isDue(); frame++) await settle(1)
}

function actor(thing: Thing, use: Use) {
  const box = () => [...document.querySelectorAll(thing.selector ?? `.${use.id}`)].find(isVisible)
  return {
    ...thing,
    use,
    label: `the ${use.id}`,
    component: { setup: () => thing.setup(use) ?? (() => null) },
    box,
    isShown: () => !!box(),
    /** What a person would click in it. */
    target: () => thing.part === '' ? box()! : $(thing.part ?? `.${use.id}-field`, box()),
  }
}

export type Actor = ReturnType<typeof actor>

async function useOpener({ use: { id, gesture }, ownOpener }: Actor) {
  const el = $(`.${id}-opener`)
  if (gesture === 'key') {
    (el.querySelector('input') ?? el).focus()
    return key(ownOpener?.key ?? 'Enter')
  }
  if (gesture !== 'hover') return click(el)
  await moveTo({ x: 500, y: 690 })
  await moveTo(el)
}

/** A thing with no content has no room for an opener. A shortcut stands in, or a click on the thing itself. */
async function useShortcut(lower: Actor, { use: { open, gesture } }: Actor) {
  addEventListener(EVENTS[gesture], () => { open.value = true }, { once: true, capture: true })
  await (gesture === 'key' ? key('Shift') : click(lower.target()))
}

async function startRouter(page: object, isInAddress: boolean) {
  const { href } = location
  const { state } = history
  // Browsers ration the changes of the address, so only the cases that navigate make any.
  const routerHistory = isInAddress ? createWebHistory() : createMemoryHistory()
  const elsewhere = { render: () => h('button', { class: 'page-button' }, 'Another page') }
  const routes = [{ path: '/edit', component: page }, { path: '/:rest(.*)', component: elsewhere }]
  const router = createRouter({ history: routerHistory, routes })
  await router.push('/list')
  await router.push('/edit')
  onTestFinished(() => {
    routerHistory.destroy()
    if (isInAddress) history.replaceState(state, '', href)
  })
  return router
}

export async function mountScene(given: Case) {
  await elementUnlocked()
  document.body.removeAttribute('class')
  const { relation, mounted, gesture } = given
  const closers: Use['closers'] = []
  onTestFinished(async () => {
    for (const close of closers) close()
    await rest()
  })
  const isLowerOpened = ref(false)
  const isUpperAsked = ref(false)
  const field = (id: string) => h('input', { class: `${id}-field`, style: 'display: block; margin-bottom: 8px' })

  const upper = actor(given.upper, {
    id: 'upper',
    open: ref(false),
    place: given.upperPlace,
    gesture,
    closers,
    content: () => [field('upper')],
  })
  // A component of its own, since a service draws the lower's content outside the page.
  const Upper = () => {
    isUpperAsked.value ||= upper.use.open.value
    const isDue = mounted === 'before' || (upper.ownOpener ? isLowerOpened.value : isUpperAsked.value)
    return isDue ? h(upper.component) : null
  }
  const lower = actor(given.lower, {
    id: 'lower',
    open: ref(false),
    place: given.lowerPlace,
    gesture: given.lower.gestures?.[0] ?? 'click',
    closers,
    content: () => [field('lower'), !upper.ownOpener && opener(upper.use), relation === 'inside' && h(Upper)],
  })

  const beside = () => h('div', { style: 'position: absolute; left: 600px; top: 600px' }, h(Upper))
  const router = await startRouter({
    render: () => [
      relation === 'above' && mounted === 'before' && beside(),
      h('div', { style: 'width: 240px' }, [!lower.ownOpener && opener(lower.use), h(lower.component)]),
      relation === 'above' && mounted === 'after' && beside(),
    ],
  }, given.ending !== 'Escape')
  render({ render: () => h('main', { style: 'height: 1500px' }, h(RouterView)) }, {
    global: { plugins: [router], provide: { [ZINDEX_INJECTION_KEY]: { current: 0 } } },
  })
  await settle(1)

  async function open(one: Actor) {
    await elementUnlocked()
    // Not every thing tells when it has closed.
    one.use.open.value = false
    const hasOpener = one === lower || upper.ownOpener || lower.part === undefined
    await (hasOpener ? useOpener(one) : useShortcut(lower, one))
    isLowerOpened.value = true
    await nextTick()
    await rest()
  }

  return { lower, upper, router, open }
}
