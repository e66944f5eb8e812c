// Puts each thing that opens inside and above each other, and checks the rules of the stack.
// VITE_RUNS=all npm test -- --project chromium stack-combinations

import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { showMessage, showNotification } from 'vue-knack'
import { $, click, key, rect } from '../support'
import { chooseCases, titleOf } from './stack-combinations-cases'
import type { Case } from './stack-combinations-cases'
import { isVisible, mountScene, rest } from './stack-combinations-scene'
import type { Actor } from './stack-combinations-scene'

const soon = (read: () => unknown, rule: string) => expect.poll(read, { message: rule, interval: 15, timeout: 700 })
const describeElement = (el: Element | null) => el && `<${el.localName} class="${el.className}">`

/** 'itself' if a click at an element's centre would reach it, else what is in the way. */
function hitAt(el: Element) {
  const { x, y, width, height } = rect(el)
  const hit = document.elementFromPoint(x + width / 2, y + height / 2)
  return el.contains(hit) ? 'itself' : describeElement(hit)
}

function pageState() {
  const attributes = [document.documentElement, document.body]
    .flatMap(el => [...el.attributes].filter(({ value }) => value).map(({ name, value }) => `${name}=${value}`))
  const held = [...document.querySelectorAll('[inert], :modal, :popover-open')].map(describeElement)
  return [...attributes, ...held, `scrolled ${scrollY}`].join(', ')
}

/** Adds to a failure what was shown and focused as each press, click and key came. */
function tellStoryOnFailure(actors: Actor[]) {
  const story: string[] = []
  const listening = new AbortController()
  function note(event: Event & { key?: string }) {
    const shown = actors.filter(one => one.isShown()).map(one => one.use.id)
    const { localName, classList } = document.activeElement!
    story.push(`[${shown}; ${localName}.${classList[0] ?? ''}] ${event.key ?? event.type}`)
  }
  for (const type of ['pointerdown', 'click', 'keydown']) {
    addEventListener(type, note, { capture: true, signal: listening.signal })
  }
  onTestFinished(() => listening.abort())
  onTestFailed(({ task }) => {
    task.result!.errors![0].message += `, after ${story.join(' ')}`
  })
}

async function expectOnTop(one: Actor) {
  await soon(one.isShown, `${one.label} shows`).toBe(true)
  await soon(() => one.isShown() && hitAt(one.target()), `${one.label} is on top`).toBe('itself')
}

async function expectTakesClick(one: Actor) {
  await expectOnTop(one)
  const target = one.target()
  let clicks = 0
  target.addEventListener('click', () => clicks++, true)
  await click(target)
  await rest()
  // A mask takes a click by letting nobody hear it.
  if (!one.ignoresEscape) expect(clicks, `${one.label} takes a click`).toBe(1)
  await soon(one.isShown, `a click in ${one.label} closes it only by choosing`).toBe(!one.closesOnClick)
  if (one.part === undefined) expect(describeElement(document.activeElement), `a click focuses ${one.label}'s field`)
    .toBe(describeElement(target))
}

async function expectUsableFocus(after: string, modal?: Actor) {
  function verdict() {
    const el = document.activeElement!
    const isUsable = el !== document.body && isVisible(el) && !el.closest('[inert]')
    // Some libraries focus the box around their dialog.
    const isBehind = modal && !modal.box()?.contains(el) && !el.contains(modal.box()!)
    return isUsable && !isBehind ? 'usable' : describeElement(el)
  }
  await soon(verdict, `the focus after ${after}`).toBe('usable')
}

/** Presses Escape. A mask does not go by that, and is ended by its caller. */
async function dismiss(one: Actor) {
  await key('Escape')
  await rest()
  if (!one.ignoresEscape) return
  expect(one.isShown(), `${one.label} outlasts Escape`).toBe(true)
  one.use.open.value = false
}

/** Whether the lower may close when the user turns to the upper, as to something that is no part of it. */
function mayLowerGo({ lower, upper, upperPlace, relation }: Case) {
  if (relation === 'above') return !lower.isModal && !lower.isMessage && !lower.fillsWindow
  // The browser closes its popover for a click outside its own nodes, and only a layer can be moved into those.
  const isElsewhere = upperPlace === 'in the body' || (upperPlace === 'teleported' && upper.name.includes('outside'))
  return lower.name === 'a native popover' && isElsewhere
}

/** Whether neither is the innermost: they stand side by side, and the lower has a claim of its own to the key. */
function isTie(lower: Actor, upper: Actor, { relation }: Case) {
  if (upper.isModal || lower.isModal || !lower.isShown()) return false
  if (relation === 'inside' && !upper.isMessage) return false
  const focused = document.activeElement!
  return !lower.isOurs || (lower.isMessage && lower.box()!.contains(focused)) || focused.matches('input.lower-opener')
}

async function play(given: Case) {
  const { lower, upper, router, open } = await mountScene(given)
  tellStoryOnFailure([lower, upper])
  const start = { page: pageState(), width: rect('main').width }
  /** After a hover the focus is nowhere, and there is none to lose. */
  const hasFocus = lower.use.gesture !== 'hover'

  async function expectLowerStays(after: string) {
    await rest()
    if (!mayLowerGo(given)) expect(lower.isShown(), `the lower outlasts ${after}`).toBe(true)
  }

  async function openBoth() {
    if (!lower.isShown()) await open(lower)
    await expectOnTop(lower)
    await open(upper)
    await expectOnTop(upper)
    await expectLowerStays('the opening of the upper')
    expect(rect('main').width, 'opening shifts nothing').toBe(start.width)
  }

  async function escapeFromUpper() {
    const wasLowerShown = lower.isShown()
    const mayLowerBeFirst = isTie(lower, upper, given)
    await dismiss(upper)
    const isLowerFirst = mayLowerBeFirst && upper.isShown() && !lower.isShown()
    if (isLowerFirst) await dismiss(upper)
    await soon(upper.isShown, 'Escape closes the upper').toBe(false)
    await rest()
    const isExpected = wasLowerShown && !isLowerFirst
    // A tooltip that the mouse has left may go as a dialog gives the focus back.
    const isSettled = (isExpected || !lower.opensOnFocus) && (hasFocus || !upper.isModal)
    if (isSettled) expect(lower.isShown(), 'Escape leaves the lower').toBe(isExpected)
    // Another library, or the app, gives the focus back to an opener that may have gone with the lower.
    const isOursToPlace = lower.isShown() || (upper.isOurs && upper.name !== 'a click-outside menu')
    if (hasFocus && isOursToPlace) await expectUsableFocus('Escape from the upper', lower.isModal ? lower : undefined)
  }

  await openBoth()
  await escapeFromUpper()

  await openBoth()
  await expectTakesClick(upper)
  await expectLowerStays('a click in the upper')

  if (given.ending === 'Escape') {
    if (upper.isShown()) await escapeFromUpper()
    if (lower.isShown() && !lower.closesOnClick) await expectTakesClick(lower)
    const isLowerLeft = lower.isShown()
    if (isLowerLeft) await dismiss(lower)
    await soon(lower.isShown, 'Escape closes the lower').toBe(false)
    if (hasFocus && isLowerLeft) await expectUsableFocus('Escape from the lower')
  }
  else {
    const messages = [lower, upper].filter(one => one.isMessage && one.isShown())
    if (given.ending === 'Back') router.back()
    else await router.push('/next')
    await soon(() => !!document.querySelector('.page-button'), 'the next page comes').toBe(true)
    const others = [upper, lower].filter(one => !one.isMessage && !(given.relation === 'inside' && lower.isMessage))
    for (const one of others) await soon(one.isShown, `${one.label} goes with its page`).toBe(false)
    await rest()
    for (const one of messages) expect(one.isShown(), `${one.label} outlasts its page`).toBe(true)
    for (const service of [showMessage, showNotification]) service.closeAll()
  }

  await soon(pageState, 'the page is as it began').toBe(start.page)
  await soon(() => hitAt($('.page-button, .lower-opener')), 'the page can be used').toBe('itself')
}

for (const given of chooseCases()) test(titleOf(given), () => play(given), 30_000)
