import type { MaybeRefOrGetter, Ref } from 'vue'
import { filledEntries, filtersKey } from '../../core/table/query'
import type { TableFilters } from '../../core/table/query'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import { toPublicRef, useWritable } from './useWritable'
import { isEditable, useWriteThrough } from './useWriteThrough'

interface FiltersHost<Filters> {
  option: () => MaybeRefOrGetter<Filters> | undefined
  /** Called before a write that will change the filters, but may land later. */
  expectChange: () => void
  isInUrl: (key: string) => boolean
}

export interface FiltersState<Filters> {
  filters: Ref<Filters>
  /** The user's own object, as it has landed. */
  read: () => Filters
  /** A copy of it. */
  applied: ReadonlyRef<Filters>
  /** Whether a filter has been a list or a number, so that a text in its place is one value and no search. */
  isChoice: (key: string) => boolean
  /** Empties some filters, or all that are set. */
  clear: (keys?: string[]) => void
}

export function useFilters<Filters extends object>(host: FiltersHost<Filters>, guards: Guards): FiltersState<Filters> {
  const state = useWritable(host.option, {} as Filters, guards)
  const choices = new Set<string>()

  function noteChoices(filters: Filters): Filters {
    for (const [key, value] of Object.entries(filters)) {
      if (Array.isArray(value) || value instanceof Set || typeof value === 'number') choices.add(key)
    }
    return filters
  }

  const applied = guards.guard(() => noteChoices({ ...state.read() }), {} as Filters)
  const first = applied.value as TableFilters

  function write(filters: Filters): void {
    const next = noteChoices({ ...filters })
    if (state.isRemote() && filtersKey(next) !== filtersKey(state.latest())) host.expectChange()
    state.write(filters)
  }

  /** A filter keeps its type: checkboxes need their list, and a <select> shows its "any" option only for '' or null. */
  function emptyOf(key: string, value: unknown): unknown {
    if (value instanceof Set) return new Set()
    if (Array.isArray(value) || Array.isArray(first[key])) return []
    if (typeof first[key] === 'string') return ''
    return first[key] === null ? null : undefined
  }

  function clear(keys = filledEntries(state.latest()).map(([key]) => key)): void {
    const all = state.latest() as TableFilters
    const emptied = keys.map(key => [key, emptyOf(key, all[key])] as const)
    if (keys.length > 0 && (state.isRemote() || !isEditable(all))) {
      // A router would keep an empty text in the URL, as `?name=`.
      const isDropped = (key: string): boolean => !isEditable(all) && host.isInUrl(key) && !Array.isArray(all[key])
      const changes = emptied.map(([key, empty]) => [key, isDropped(key) ? undefined : empty])
      write({ ...all, ...Object.fromEntries(changes) })
    }
    if (!isEditable(all) || all !== state.read()) return
    // In place, since the object may be a form's own.
    for (const [key, empty] of emptied) {
      if (empty === undefined) delete all[key]
      else all[key] = empty
    }
  }

  return {
    filters: toPublicRef(useWriteThrough(state.latest, write), write),
    read: state.read,
    applied,
    isChoice: key => choices.has(key),
    clear: keys => guards.attempt(() => clear(keys)),
  }
}
