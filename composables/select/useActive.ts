import { computed, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { windowOf } from '../../core/dom/tree'
import type { Entry } from '../../core/select/catalog'
import { revealActive } from '../../core/select/reveal'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'

interface ActiveSource<Item> {
  isOpen: ReadonlyRef<boolean>
  query: ReadonlyRef<string>
  visible: ReadonlyRef<Entry<Item>[]>
  list: ReadonlyRef<HTMLElement | undefined>
  isEnabled: (entry: Entry<Item>) => boolean
  /** The key of the option to start at, as the list opens. */
  firstKey: () => unknown
  /** The option that is active after typing, until the user goes to another. */
  suggestion: () => Entry<Item> | undefined
}

export interface Active<Item> {
  index: Ref<number>
  entry: ReadonlyRef<Entry<Item> | undefined>
  /** Whether the user has gone to it, rather than typed. */
  isPicked: () => boolean
  activate: (entry: Entry<Item>) => void
  hover: (entry: Entry<Item> | undefined, event: MouseEvent) => void
}

/** A virtual list draws an option a frame after the scroll, and may then find that its rows have other heights. */
const FRAMES_TO_REVEAL = 10

/** The option that Enter would choose, kept in view. */
export function useActive<Item>(source: ActiveSource<Item>, { attempt }: Guards): Active<Item> {
  const { isOpen, query, visible, list, isEnabled } = source
  /** Held by key, so that it stays on its option as pages arrive. */
  const pickedKey = shallowRef<unknown>()
  /** The option that the pointer made active, which must not scroll away from under it. */
  let hoveredKey: unknown
  let pointer: string | undefined

  function pick(key: unknown): void {
    hoveredKey = undefined
    pickedKey.value = key
  }

  const pickedIndex = computed(() => {
    const key = pickedKey.value
    return key === undefined ? -1 : visible.value.findIndex(entry => entry.key === key && isEnabled(entry))
  })
  const index = computed({
    get() {
      if (!isOpen.value) return -1
      const suggested = pickedIndex.value < 0 && query.value && source.suggestion()
      return suggested ? visible.value.indexOf(suggested) : pickedIndex.value
    },
    set: at => pick(visible.value[at]?.key),
  })
  const entry = computed((): Entry<Item> | undefined => visible.value[index.value])

  watch(isOpen, open => pick(open && !query.value ? source.firstKey() : undefined), { flush: 'sync' })
  watch(query, () => pick(undefined), { flush: 'sync' })

  watch([() => entry.value?.key, isOpen, list, query], (_now, _before, onCleanup) => {
    const el = list.value
    if (!el || !isOpen.value || (hoveredKey !== undefined && hoveredKey === pickedKey.value)) return
    const win = windowOf(el)
    let framesLeft = FRAMES_TO_REVEAL
    let wasDrawn = true
    // By the next frame a popper has moved and sized the list.
    let frame = win.requestAnimationFrame(function reveal() {
      const isDrawn = attempt(() => revealActive(el, index.value)) ?? true
      if (!(isDrawn && wasDrawn) && --framesLeft > 0) frame = win.requestAnimationFrame(reveal)
      wasDrawn = isDrawn
    })
    onCleanup(() => win.cancelAnimationFrame(frame))
  })

  return {
    index,
    entry,
    isPicked: () => pickedIndex.value >= 0,
    activate: ({ key }) => pick(key),
    hover(hovered, { clientX, clientY, movementX, movementY, isTrusted }) {
      // WebKit reports a move when the list scrolls under a resting pointer, also one that has not been seen before.
      const mayRest = pointer === undefined && isTrusted && !movementX && !movementY && !!list.value?.scrollTop
      const hasMoved = pointer !== `${clientX} ${clientY}` && !mayRest
      pointer = `${clientX} ${clientY}`
      if (!hasMoved || !hovered || !isEnabled(hovered)) return
      pickedKey.value = hovered.key
      hoveredKey = hovered.key
    },
  }
}
