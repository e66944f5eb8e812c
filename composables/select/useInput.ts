import { computed, watch } from 'vue'
import type { InputHTMLAttributes } from 'vue'
import { matches } from '../../core/dom/findElement'
import type { Guards } from '../internal/useGuards'
import { createKeyHandler } from './keyboard'
import type { SelectParts } from './parts'
import type { Commands } from './useCommands'
import { useField } from './useField'

const isFocusedInput = (el: Element): el is HTMLInputElement => matches(el, 'input:focus')

/** Text that nobody typed: a browser or a password manager has filled in the form. */
function isFilledIn(el: HTMLInputElement, { inputType }: InputEvent): boolean {
  // A unit test types with no focus, into an input that is not laid out.
  if (!el.getClientRects?.().length) return false
  const root: Node & Partial<DocumentOrShadowRoot> = el.getRootNode()
  return root.activeElement !== el || (/^(insertReplacementText)?$/.test(inputType ?? '') && matches(el, ':autofill'))
}

/** What stands in for `readonly` on an input that the browser must validate or fill in. */
const UNEDITABLE = { inputmode: 'none', style: { caretColor: 'transparent' } } as const

/** The input's text and events, as the props that give it them. */
export function useInput<Item>(
  parts: SelectParts<Item>,
  commands: Commands<Item>,
  guards: Guards,
): () => InputHTMLAttributes {
  const { settings, isOpen, typing, choice, input, touched, typing: { query } } = parts
  const { isFilterable } = settings
  const label = computed(() => settings.isMultiple() ? '' : choice.selected.value.at(0)?.label ?? '')
  const text = computed(() => query.value || (typing.isTyping.value ? '' : label.value))

  const { needsBrowser } = useField({
    settings,
    choice,
    text,
    part: input.element,
    onInterrupt() {
      isOpen.value = false
      typing.end()
    },
  }, guards)

  /** So that typing replaces the label. */
  function selectLabel(): void {
    const el = input.element.value
    if (el && isFilterable() && !query.value && isFocusedInput(el)) guards.attempt(() => el.select())
  }

  watch([label, isOpen], (_now, _before, onCleanup) => {
    selectLabel()
    if (!input.element.value || !isOpen.value) return
    // By then WebKit has put the caret where the click was.
    const frame = requestAnimationFrame(selectLabel)
    onCleanup(() => cancelAnimationFrame(frame))
  }, { flush: 'post' })

  const listeners = {
    onKeydown: createKeyHandler(parts, commands.confirm),
    onFocus(event?: Event) {
      touched.value = event?.target as Node | undefined
      selectLabel()
    },
    onClick() {
      isOpen.value = isFilterable() || !isOpen.value
    },
    onBeforeinput(event: Event) {
      const { inputType } = event as InputEvent
      if (!isFilterable() && inputType && inputType !== 'insertReplacementText') event.preventDefault()
    },
    // Also while composing: Android's keyboards compose every word.
    onInput(event: Event) {
      const el = event.target as HTMLInputElement
      const isTyped = !isFilledIn(el, event as InputEvent)
      if (isTyped && isFilterable()) {
        typing.type(el.value, !!(event as InputEvent).isComposing)
        isOpen.value = true
        return
      }
      if (!isTyped && el.value.trim()) commands.fillIn(el.value)
      el.value = text.value
    },
    onCompositionend: typing.endComposition,
  }

  return () => ({
    readonly: !isFilterable() && !needsBrowser.value,
    ...!isFilterable() && needsBrowser.value && UNEDITABLE,
    disabled: settings.isDisabled(),
    value: text.value,
    ...listeners,
  })
}
