import { toRaw } from 'vue'
import type { RowKey } from './types'
import type { Writable } from './useWritable'

export interface KeyList {
  /** The keys as last written, in the rows' own types. */
  latest: () => ReadonlySet<RowKey>
  add: (keys: RowKey[]) => void
  remove: (keys: RowKey[]) => void
}

/** What was written in this tick, which the next write goes on from, and need not read again. */
interface Draft {
  list: RowKey[]
  keys: Set<RowKey>
  isEditedInPlace?: boolean
}

/** Each change writes a new list. A loop over very many rows would spend its time copying, so it edits one in place. */
const MOST_TO_COPY = 256

/** Changes the list of selected keys, at a cost that does not grow with it. */
export function useKeyList(state: Writable<RowKey[]>, resolve: (given: RowKey[]) => Set<RowKey>): KeyList {
  let draft: Draft | undefined

  function isCurrent(some: Draft | undefined): some is Draft {
    return !!some && toRaw(state.latest()) === some.list && some.list.length === some.keys.size
  }

  function finish(): void {
    // For whoever watches the list by its identity.
    if (isCurrent(draft) && draft.isEditedInPlace) state.write([...draft.list])
    draft = undefined
  }

  function change(edit: (next: Draft) => void): void {
    if (!draft) queueMicrotask(finish)
    if (isCurrent(draft) && draft.list.length > MOST_TO_COPY && !state.isRemote()) {
      edit(draft)
      draft.isEditedInPlace = true
      return state.touch()
    }
    const keys = isCurrent(draft) ? draft.keys : resolve(state.latest())
    draft = { keys, list: [...keys] }
    edit(draft)
    state.write(draft.list)
  }

  return {
    latest: () => isCurrent(draft) ? draft.keys : resolve(state.latest()),
    add: added => change(({ keys, list }) => {
      for (const key of added) {
        if (!keys.has(key)) list.push(key)
        keys.add(key)
      }
    }),
    remove: removed => change(({ keys, list }) => {
      for (const key of removed) if (keys.delete(key)) list.splice(list.indexOf(key), 1)
    }),
  }
}
