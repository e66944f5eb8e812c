import { useTimeoutFn } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import type { ReadonlyRef } from '../types'
import { countOf } from './counts'
import { toPublicRef } from './useWritable'
import type { Writable } from './useWritable'

export interface PageState {
  /** The page whose rows are wanted. */
  number: ReadonlyRef<number>
  page: Ref<number>
  /** Shows another page at once, and tells the page's owner. */
  goTo: (page: number) => void
  /** To be called before a write that will change the subject, but may land later. */
  expectNewSubject: () => void
}

/** Milliseconds after which a write that has not landed counts as refused. */
const PATIENCE = 500

const toPage = (value: unknown): number => Math.min(countOf('page', value, 1), Number.MAX_SAFE_INTEGER)

/**
 * Goes back to page 1 when the subject changes: the filters, the sorts or the page size. A page that arrives with the
 * new subject is part of a restored view, and so is any page on Back and Forward.
 */
export function usePage(state: Writable<number>, subject: () => string, isTraversing: () => boolean): PageState {
  const landed = computed(() => toPage(state.read()))
  const given = computed(() => toPage(state.given()))
  /** What counts in place of the owner's page, until a write has landed. */
  const instead = shallowRef<number>()
  /** A write that waits for the end of the tick, since a parent sets its child's props one by one. */
  const due = shallowRef<{ page: number }>()
  /** The page for a subject that we have written, and that has not landed. */
  const promised = shallowRef<number>()
  /** The owner's page before this tick, and ours since. Any other has arrived from outside. */
  let familiar = [given.value]

  const patience = useTimeoutFn(() => {
    promised.value = undefined
    instead.value = undefined
  }, PATIENCE, { immediate: false })

  function write(page: number): void {
    familiar.push(page)
    state.write(page)
  }

  function goTo(page: number): void {
    instead.value = state.isRemote() && page !== landed.value ? page : undefined
    if (page === toPage(state.latest()) && page === landed.value) return
    if (state.isRemote()) due.value = { page }
    else write(page)
  }

  function followOwner(): void {
    instead.value = undefined
    due.value = undefined
  }

  watch(subject, () => {
    const page = promised.value
    promised.value = undefined
    patience.stop()
    const isRestored = !familiar.includes(given.value) || (state.isDerived() && isTraversing())
    if (page || !isRestored) return goTo(page ?? 1)
    followOwner()
    state.revert()
  }, { flush: 'sync' })

  watch(landed, () => {
    if (!promised.value) followOwner()
  }, { flush: 'sync' })

  watch(due, (pending) => {
    if (pending) write(pending.page)
  })

  watch([given, landed], () => {
    familiar = [given.value]
  }, { flush: 'post' })

  return {
    number: computed(() => instead.value ?? landed.value),
    page: toPublicRef(() => promised.value ?? instead.value ?? toPage(state.latest()), (page) => {
      if (promised.value) promised.value = toPage(page)
      else followOwner()
      write(page)
    }),
    goTo,
    expectNewSubject() {
      promised.value = 1
      patience.start()
      if (!state.isRemote() || toPage(state.latest()) === 1) return
      // Both in one tick make one entry in the history. The page is first: where each write undoes the one before, as
      // with `router.push`, it is the page that we can write again.
      instead.value ??= landed.value
      write(1)
    },
  }
}
