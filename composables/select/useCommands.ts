import { computed } from 'vue'
import type { Entry } from '../../core/select/catalog'
import { filledInAs, namedBy } from '../../core/select/matching'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { SelectParts } from './parts'

export interface Commands<Item> {
  select: (item: Item) => void
  clear: () => void
  canCreate: ReadonlyRef<boolean>
  create: () => void
  /** Chooses the active option, or else creates one. */
  confirm: () => void
  /** Chooses the option that the browser has filled in. */
  fillIn: (text: string) => void
}

/** The ways to change what is chosen. */
export function useCommands<Item>(parts: SelectParts<Item>, { guard, attempt }: Guards): Commands<Item> {
  const { isOpen, settings, typing, options, choice, active, search, readers: { catalogOf, keyOf, valueOf } } = parts
  const creator = guard(() => settings.now.value.create, undefined)
  let isCreating = false

  function choose(item: Item, how: { canRemove: boolean }): void {
    const key = keyOf(valueOf(item))
    const entry = options.entryAt(options.ownKey(key)) ?? catalogOf([item]).get(key)
    if (!entry || settings.isDisabled() || !choice.isEnabled(entry)) return
    typing.end()
    active.activate(entry)
    choice.choose(entry, how)
    if (!settings.isMultiple()) isOpen.value = false
  }

  const ensure = (entry: Entry<Item> | undefined): void => entry && choose(entry.item, { canRemove: false })

  /** An option that the text names, though a filter or the server may have left it out of the list. */
  const named = computed(() => creator.value && namedBy(options.known(), typing.query.value))
  const canCreate = computed(() => {
    const isUndecided = search.isPending() || options.isGuessing.value
    return !!creator.value && !!typing.query.value.trim() && !named.value && !isUndecided && !choice.isFull.value
  })

  function adopt(item: Item | null | undefined): void {
    if (item == null) return
    options.add(item)
    choose(item, { canRemove: false })
  }

  /** Reports the failure of a task that waits for the user's promise. */
  function later(task: Promise<unknown>): void {
    task.catch(error => attempt(() => {
      throw error
    }))
  }

  function create(): void {
    if (!canCreate.value || isCreating) return
    const made = creator.value?.(typing.query.value.trim())
    if (!(made instanceof Promise)) return adopt(made)
    isCreating = true
    later(made.then(adopt).finally(() => {
      isCreating = false
    }))
  }

  return {
    select: item => attempt(() => choose(item, { canRemove: true })),
    clear() {
      typing.end()
      choice.write(settings.isMultiple() ? [] : undefined)
    },
    canCreate,
    create: () => attempt(create),
    confirm: () => attempt(() => {
      const entry = active.entry.value ?? named.value
      // Typing a tag that is there already must not take it away.
      if (entry) choose(entry.item, { canRemove: !creator.value || active.isPicked() })
      else create()
    }),
    fillIn: text => attempt(() => {
      const entry = filledInAs(options.known(), text)
      if (entry) ensure(entry)
      else later(search.lookUp(text).then(found => ensure(filledInAs([...catalogOf(found).values()], text))))
    }),
  }
}
