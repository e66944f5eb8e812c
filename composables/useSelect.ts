import { computed, effectScope, useId } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { groupBy } from '../core/select/catalog'
import type { Entry } from '../core/select/catalog'
import { onListClick, onListPress } from '../core/select/listInput'
import { useGuards } from './internal/useGuards'
import { currentComponent } from './internal/vueTree'
import { useParts } from './select/parts'
import type { SelectOption, UseSelectOptions, UseSelectReturn } from './select/types'
import { useCommands } from './select/useCommands'
import { useDismissal } from './select/useDismissal'
import { useInput } from './select/useInput'

export type {
  SelectAccessor, SelectGroup, SelectItems, SelectOption, SelectPage, SelectRequest, SelectSearch,
  UseSelectOptions, UseSelectReturn,
} from './select/types'

/** Numbers the selects that are made outside components. */
let count = 0

/** As text, since `@vue/compat` drops an attribute that is `false`. */
const ariaFlag = (isOn: boolean): 'true' | 'false' => isOn ? 'true' : 'false'

const itemsOf = <Item>(entries: Entry<Item>[]): Item[] => entries.map(entry => entry.item)

/** A combobox with no markup of its own: spread its props on an input, a list and the options. */
export function useSelect<Item = SelectOption>(
  options: MaybeRefOrGetter<UseSelectOptions<Item>>,
): UseSelectReturn<Item> {
  const scope = effectScope()
  return { ...scope.run(() => createSelect(options))!, stop: () => scope.stop() }
}

function createSelect<Item>(given: MaybeRefOrGetter<UseSelectOptions<Item>>): Omit<UseSelectReturn<Item>, 'stop'> {
  const guards = useGuards()
  const id = currentComponent() ? useId() : `knack-select-${count++}`
  const parts = useParts(given, guards)
  const { settings, isOpen, options, choice, active, input, list, search: { found, paging } } = parts
  const commands = useCommands(parts, guards)
  const inputBehaviour = useInput(parts, commands, guards)
  useDismissal(parts, guards)

  const idOf = (entry?: Entry<Item>): string | undefined => entry && `${id}-${entry.serial}`
  const positions = computed(() => new Map(options.visible.value.map((entry, index) => [entry, index + 1])))

  return {
    isOpen,
    query: parts.typing.query,
    visibleOptions: computed(() => itemsOf(options.visible.value)),
    visibleGroups: computed(() => [...groupBy(options.visible.value, entry => entry.group)]
      .map(([label, some]) => ({ label, options: itemsOf(some) }))),
    selectedOptions: computed(() => itemsOf(choice.selected.value)),
    activeIndex: active.index,
    isLoading: paging.isLoading,
    error: paging.error,
    retry: paging.retry,
    select: commands.select,
    clear: commands.clear,
    canCreate: commands.canCreate,
    createOption: commands.create,
    inputElement: input.element,
    listElement: list.element,
    inputProps: computed(() => input.mark({
      'role': 'combobox',
      'autocomplete': 'off',
      'aria-autocomplete': settings.isFilterable() ? 'list' : 'none',
      'aria-expanded': ariaFlag(isOpen.value),
      'aria-controls': id,
      'aria-activedescendant': idOf(active.entry.value),
      ...inputBehaviour(),
    })),
    listProps: computed(() => list.mark({
      id,
      'role': 'listbox',
      'hidden': !isOpen.value,
      // A box that scrolls would be a stop for Tab.
      'tabindex': -1,
      'aria-multiselectable': ariaFlag(settings.isMultiple()),
      'aria-busy': ariaFlag(paging.isLoading.value),
      'onMousedown': onListPress,
      'onClick': onListClick,
    })),
    optionProps(item) {
      const key = options.keyOfItem(item)
      const entry = options.entryAt(key)
      const position = entry && positions.value.get(entry)
      // A virtual list draws too few options for the browser to count, and -1 says that more may come.
      const size = found.value && !paging.isDone.value ? -1 : positions.value.size
      return {
        'id': idOf(entry),
        'role': 'option',
        'aria-selected': ariaFlag(choice.keys.value.has(key)),
        'aria-disabled': !choice.isEnabled(entry) || undefined,
        'aria-posinset': position,
        'aria-setsize': position && size,
        'data-active': entry && entry === active.entry.value ? '' : undefined,
        'onClick': () => commands.select(item),
        'onMousemove': (event: MouseEvent) => active.hover(entry, event),
      }
    },
  }
}
