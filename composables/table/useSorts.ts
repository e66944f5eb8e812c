import { computed, shallowRef } from 'vue'
import type { Ref } from 'vue'
import { asList } from '../../core/data/looseKeys'
import { toJson } from '../../core/data/toJson'
import type { TableSort } from '../../core/table/query'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { UseTableOptions } from './types'
import { toPublicRef, useWritable } from './useWritable'
import { useWriteThrough } from './useWriteThrough'

type SortOptions = Pick<UseTableOptions<unknown>, 'sort' | 'sorts'>

interface Sorts {
  /** Those that have landed. */
  applied: ReadonlyRef<TableSort[]>
  sort: Ref<TableSort | null>
  sorts: Ref<TableSort[]>
  toggle: (key: string, isAdded: boolean) => void
}

/** What comes from a URL may lack its key, or spell its order in another way. */
function tidy(sorts: readonly (TableSort | null)[]): TableSort[] {
  return sorts.flatMap((sort): TableSort[] => {
    return sort?.key ? [{ ...sort, order: /^desc/i.test(sort.order) ? 'desc' : 'asc' }] : []
  })
}

/** The list of sorts. It lives in the option `sorts`, or its first does in `sort`. */
export function useSorts(options: ReadonlyRef<SortOptions>, expectChange: () => void, guards: Guards): Sorts {
  const first = useWritable(() => options.value.sort, null, guards)
  const list = useWritable(() => options.value.sorts, [], guards)
  const hasList = computed(() => options.value.sorts !== undefined)
  /** With no list, the further sorts by the first that they go with: that may change later than they do. */
  const further = shallowRef<Record<string, TableSort[]>>({})

  function sortsBy(moment: 'read' | 'latest'): TableSort[] {
    if (hasList.value) return tidy(asList(list[moment]()))
    const lone = tidy([first[moment]()])
    return [...lone, ...further.value[toJson(lone)] ?? []]
  }

  const applied = guards.guard(() => sortsBy('read'), [])
  const latest = (): TableSort[] => guards.attempt(() => sortsBy('latest')) ?? applied.value

  function write(given: TableSort[]): void {
    const sorts = tidy(asList(given))
    const before = latest()
    const [lone, loneBefore] = [sorts, before].map(each => toJson(each.slice(0, 1)))
    const isLate = hasList.value ? list.isRemote() : first.isRemote() && lone !== loneBefore
    if (isLate && toJson(sorts) !== toJson(before)) expectChange()
    if (hasList.value) list.write(sorts)
    else further.value = { [loneBefore]: before.slice(1), [lone]: sorts.slice(1) }
    if (lone !== loneBefore) first.write(sorts[0] ?? null)
  }

  const editableFirst = useWriteThrough(() => latest()[0] ?? null, sort => write([sort, ...latest().slice(1)]))

  return {
    applied,
    sort: toPublicRef<TableSort | null>(editableFirst, sort => write(asList(sort))),
    sorts: toPublicRef(useWriteThrough(latest, write), write),
    toggle(key, isAdded) {
      const sorts = latest()
      const present = sorts.find(sort => sort.key === key)
      const next: TableSort[] = present?.order === 'desc' ? [] : [{ key, order: present ? 'desc' : 'asc' }]
      if (!isAdded) write(next)
      else write(present ? sorts.flatMap(sort => sort === present ? next : [sort]) : [...sorts, ...next])
    },
  }
}
