import { expect } from 'vitest'
import { computed, createApp, h, nextTick, onMounted, ref, shallowRef, toRef, watch } from 'vue'
import { settle } from '../support'
import { isLocked, type Scene, type Subject } from './platform-failures-subjects'

export const ALL_OPTIONS = 'all the options'

/** Which part of a call fails, and in what form the user has given it. */
export interface Fault {
  part: string
  form: 'getter' | 'computed' | 'function'
}

/** Every way in which something that a composable reads can fail. */
export function faultsOf({ inputs, options, accessors = {} }: Subject): Fault[] {
  const parts = [...Object.keys({ ...inputs, ...options }), ...options ? [ALL_OPTIONS] : []]
  return [
    ...parts.flatMap((part): Fault[] => [{ part, form: 'getter' }, { part, form: 'computed' }]),
    ...Object.keys(accessors).map((part): Fault => ({ part, form: 'function' })),
  ]
}

function argumentsFor(subject: Subject, scene: Scene, fault: Fault | undefined, failIfBroken: () => void) {
  const isFaulty = (part: string) => part === fault?.part

  function live(part: string, read: () => unknown) {
    const getter = () => {
      if (isFaulty(part)) failIfBroken()
      return read()
    }
    if (isFaulty(part) && fault.form === 'computed') return computed(getter)
    return subject.refsOnly?.includes(part) ? toRef(getter) : getter
  }

  function liveValues(values: Subject['options'] = {}) {
    return Object.fromEntries(Object.entries(values).map(([part, read]) => [part, live(part, () => read(scene))]))
  }

  const inputs: Record<string, unknown> = { handler() {}, ...liveValues(subject.inputs) }
  const options: Record<string, unknown> = liveValues(subject.options)
  if (fault?.form === 'function') {
    const holder = fault.part === 'handler' ? inputs : options
    holder[fault.part] = (data: unknown) => {
      failIfBroken()
      return subject.accessors?.[fault.part]?.(data)
    }
  }
  return { inputs, options: isFaulty(ALL_OPTIONS) ? live(ALL_OPTIONS, () => options) : options }
}

/** Lets the renders, the tasks after them, and the renders that those cause run. */
export async function ticks() {
  for (let i = 0; i < 3; i++) await nextTick()
}

/** Waits by ticks, and by frames only if that was not enough. */
export async function until(what: string, isSo: () => boolean) {
  await ticks()
  for (let frame = 0; frame < 30 && !isSo(); frame++) await settle(1)
  expect(isSo(), what).toBe(true)
}

const addBox = () => document.body.appendChild(document.createElement('div'))

interface Start {
  isBroken?: boolean
  isOn?: boolean
  /** Puts the component under a `v-if` that the breaking change turns off. */
  leavesWhenBroken?: boolean
}

/** Mounts a composable in an app of its own, with one part that fails on demand. */
export function mountSubject(subject: Subject, fault?: Fault, start: Start = {}) {
  const isBroken = ref(start.isBroken ?? false)
  const scene: Scene = { el: shallowRef(), anchor: shallowRef(), isOn: ref(start.isOn ?? true) }
  const errors: string[] = []
  let api
  let isMounted = true

  const Child = {
    setup() {
      const { inputs, options } = argumentsFor(subject, scene, fault, () => {
        if (isBroken.value) throw new Error('Broken')
      })
      api = subject.use(inputs, options, scene)
      return () => {
        api.draw?.()
        return h('main', { style: ['height: 2000px', subject.around] }, [
          h('button', { ref: scene.anchor }, 'Anchor'),
          h(subject.tag ?? 'div', { ref: scene.el, id: 'subject', class: { wide: scene.isOn.value } }, h('input')),
          h('style', '#subject { width: 190px; height: 50px } #subject.wide { width: 200px }'),
        ])
      }
    },
  }
  const app = createApp({ render: () => start.leavesWhenBroken && isBroken.value ? null : h(Child) })
  app.config.errorHandler = error => void errors.push(error instanceof Error ? error.message : String(error))
  const root = addBox()
  app.mount(root)

  async function turn(isOn: boolean) {
    scene.isOn.value = isOn
    await until(`it follows being turned ${isOn ? 'on' : 'off'}`, () => subject.isWorking(api, scene) === isOn)
  }

  return {
    api,
    scene,
    errors,
    turn,
    async setBroken(broken: boolean) {
      // Bare, so that a write that throws fails the test.
      isBroken.value = broken
      await ticks()
    },
    async expectToWork() {
      await turn(false)
      await turn(true)
    },
    unmount() {
      if (isMounted) app.unmount()
      isMounted = false
      root.remove()
    },
  }
}

export async function expectOtherAppsToRun() {
  const ran: string[] = []
  const count = ref(0)
  const app = createApp({
    setup() {
      onMounted(() => ran.push('onMounted'))
      watch(count, () => ran.push('post watcher'), { flush: 'post' })
      return () => h('i')
    },
  })
  const root = addBox()
  app.mount(root)
  count.value++
  await nextTick()
  app.unmount()
  root.remove()
  expect(ran, 'what ran in another app').toEqual(['onMounted', 'post watcher'])
}

export async function expectFreePage() {
  await until('the page can scroll', () => !isLocked())
  await until('nothing is inert', () => !document.querySelector('[inert], :modal'))
}
