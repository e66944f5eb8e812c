import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createApp, h } from 'vue'
import { useSelect, useTable } from 'vue-knack'
import snapshot from '../../api.snapshot.txt?raw'
import { checkProperty, timeout } from '../property'
import { settle } from '../support'
import {
  expectFreePage, expectOtherAppsToRun, faultsOf, mountSubject, ticks, until,
} from './platform-failures-fixture'
import { SUBJECTS } from './platform-failures-subjects'

function mount(...args: Parameters<typeof mountSubject>) {
  const page = mountSubject(...args)
  onTestFinished(page.unmount)
  return page
}

type Page = ReturnType<typeof mount>

async function expectContained(page: Page) {
  await until('the error handler hears of it', () => page.errors.length > 0)
  await expectOtherAppsToRun()
  expect(page.errors).toEqual(['Broken'])
}

async function expectRecovery(page: Page) {
  const reported = [...page.errors]
  await page.setBroken(false)
  await page.expectToWork()
  page.unmount()
  await expectFreePage()
  expect(page.errors).toEqual(reported)
}

describe('the list of what can fail', () => {
  test('has every public composable', () => {
    const listed = new Set(SUBJECTS.map(({ name }) => name.split(' ')[0]))
    expect(listed).toEqual(new Set(snapshot.match(/(?<=^export \{ )use\w+/gm)))
  })

  test('has every type of options', () => {
    const types = snapshot.match(/(?<=^export type \{ )Use\w+Options/gm)
    expect(SUBJECTS.flatMap(subject => subject.types)).toEqual(expect.arrayContaining(types))
  })

  test.each(SUBJECTS.filter(({ types }) => types.length > 0))('has every option of $name', (subject) => {
    const declared = subject.types.flatMap((type) => {
      const [declaration] = snapshot.match(new RegExp(`^(interface|type) ${type}\\b[^]*?\\n\\n`, 'm'))
      return declaration.match(/(?<=^ {4})\w+(?=\??:)/gm)
    })
    const listed = Object.keys({ ...subject.options, ...subject.accessors, ...subject.handlers, ...subject.loaders })
    expect(new Set(listed.filter(name => name !== 'handler'))).toEqual(new Set(declared))
  })
})

for (const subject of SUBJECTS) {
  describe(subject.name, () => {
    for (const fault of faultsOf(subject)) {
      describe(`${fault.part} as a ${fault.form}`, () => {
        test('fails from the start', async () => {
          const page = mount(subject, fault, { isBroken: true })
          await expectContained(page)
          await expectFreePage()
          await expectRecovery(page)
        })

        test('fails while in use', async () => {
          const page = mount(subject, fault)
          await page.turn(true)
          await page.setBroken(true)
          await expectContained(page)
          await expectFreePage()
          await expectRecovery(page)
        })

        test('fails in silence when the same change removes its component', async () => {
          const page = mount(subject, fault, { leavesWhenBroken: true })
          await page.turn(true)
          await page.setBroken(true)
          await expectOtherAppsToRun()
          await expectFreePage()
          expect(page.errors).toEqual([])
        })
      })
    }

    for (const [part, provoke] of Object.entries(subject.handlers ?? {})) {
      test(`${part} throws`, async () => {
        const page = mount(subject, { part, form: 'function' })
        await page.turn(true)
        await settle(2)
        await page.setBroken(true)
        await provoke(page.api, page.scene)
        await expectContained(page)
        await expectRecovery(page)
      })
    }

    for (const [part, provoke] of Object.entries(subject.loaders ?? {})) {
      test(`${part} throws, which shows as its error`, async () => {
        const page = mount(subject, { part, form: 'function' }, { isBroken: true })
        await provoke(page.api)
        await until('it has the error', () => page.api.error.value?.message === 'Broken')
        await expectOtherAppsToRun()
        expect(page.errors).toEqual([])
      })
    }
  })
}

describe.each([
  { call: 'showModal', owner: HTMLDialogElement, usedBy: 'useLayer on a dialog' },
  { call: 'showPopover', owner: HTMLElement, usedBy: 'usePopper in a box that clips' },
  { call: 'focus', owner: HTMLElement, usedBy: 'useLayer' },
  { call: 'observe', owner: ResizeObserver, usedBy: 'useResizeObserver' },
  { call: 'observe', owner: MutationObserver, usedBy: 'useInfiniteScroll' },
  { call: 'observe', owner: IntersectionObserver, usedBy: 'usePopper' },
  { call: 'animate', owner: Element, usedBy: undefined },
].map(each => ({ ...each, title: `${each.owner.name}.${each.call}` })))('$title throws', ({ call, owner, usedBy }) => {
  test.each(SUBJECTS)('under $name', async (subject) => {
    const spy = vi.spyOn(owner.prototype as Record<string, () => void>, call).mockImplementation(() => {
      throw new Error('Broken')
    })
    onTestFinished(() => spy.mockRestore())
    const page = mount(subject)
    await settle(1)
    const wasCalled = spy.mock.calls.length > 0
    if (subject.name === usedBy) expect(wasCalled, 'the call is made').toBe(true)
    await expectOtherAppsToRun()
    expect([...new Set(page.errors)]).toEqual(wasCalled ? ['Broken'] : [])
    expect(page.errors.length).toBeLessThanOrEqual(1)
    if (wasCalled && !subject.isWorking(page.api, page.scene)) await expectFreePage()
    page.unmount()
    await expectFreePage()

    spy.mockRestore()
    await mount(subject).expectToWork()
  })
})

test('a ref whose setter throws is reported, and keeps its value', async () => {
  const refusing = <T>(value: T) => computed({
    get: () => value,
    set() {
      throw new Error('Refused')
    },
  })
  const errors = []
  let writes: (() => void)[]
  const [modelValue, page, selectedKeys] = [refusing('Oak'), refusing(1), refusing([])]
  const app = createApp({
    setup() {
      const select = useSelect({ modelValue, options: ['Oak', 'Ash'] })
      const table = useTable({ rows: [{ id: 1 }], page, selectedKeys, hiddenColumns: refusing([]) })
      writes = [
        () => select.select('Ash'), select.clear,
        () => table.page.value++, table.togglePage, table.clearSelection, () => table.toggleColumn('id'),
      ]
      return () => h('p', `${select.inputProps.value.value} ${table.page.value} ${table.selectedRows.value.length}`)
    },
  })
  app.config.errorHandler = error => errors.push(error)
  app.mount(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => app.unmount())
  for (const write of writes) {
    write()
    await ticks()
    expect(errors.splice(0)).toEqual([new Error('Refused')])
  }
  expect(document.querySelector('p').textContent).toBe('Oak 1 0')
})

test('after any run of breaking, mending, turning and unmounting, the page is free', { timeout }, async () => {
  const cases = SUBJECTS.flatMap(subject => faultsOf(subject).map(fault => ({ name: subject.name, fault })))
  const steps = fc.array(fc.constantFrom('break', 'mend', 'turn'), { maxLength: 8 })

  const property = fc.asyncProperty(fc.constantFrom(...cases), steps, fc.boolean(), async (given, run, isMended) => {
    const page = mountSubject(SUBJECTS.find(({ name }) => name === given.name), given.fault)
    let isBroken = false
    try {
      await page.turn(true)
      for (const step of run) {
        const before = page.errors.length
        const isNewFailure = step === 'break' && !isBroken
        if (step === 'turn') page.scene.isOn.value = !page.scene.isOn.value
        else isBroken = step === 'break'
        await page.setBroken(isBroken)
        // What is off need not read its options, so it may meet the failure only when it is turned on.
        if (isNewFailure && page.scene.isOn.value) expect(page.errors.length, 'reports').toBe(before + 1)
        if (!isBroken) expect(page.errors.length, 'reports').toBe(before)
      }
      expect(page.errors.length).toBeLessThanOrEqual(run.filter(step => step === 'break').length)
      if (isMended) await expectRecovery(page)
    }
    finally {
      page.unmount()
    }
    await expectOtherAppsToRun()
    await expectFreePage()
  })
  await checkProperty(property, { runs: 150 })
})
