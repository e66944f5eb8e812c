// Each thing that opens, written as an app would write it.

import { syncRef } from '@vueuse/core'
import { ElDatePicker, ElDialog, ElDrawer, ElOption, ElSelect } from 'element-plus'
import { h, onBeforeUnmount, ref, Teleport, toHandlers, watch, withDirectives } from 'vue'
import type { Ref, VNode, VNodeChild } from 'vue'
import {
  KnackLayer, KnackPopper, showConfirm, showLoading, showMessage, showNotification, showPicPreview,
  useLayer, usePageFullscreen, usePopper, useSelect, vClickoutside,
} from 'vue-knack'
import { $ } from '../support'
import { box } from './layer-fixture'

export type Gesture = 'click' | 'press' | 'key' | 'hover'
export type Place = 'teleported' | 'in place' | 'in the body'

/** One use of a thing. Its box has the class `id`, and its opener the class `${id}-opener`. */
export interface Use {
  id: 'lower' | 'upper'
  open: Ref<boolean>
  place: Place
  gesture: Gesture
  content: () => VNodeChild[]
  /** Each closes what a call has shown, which may outlast the page. */
  closers: (() => void)[]
}

export interface Thing {
  name: string
  isOurs?: boolean
  isModal?: boolean
  /** Hides the page, as a modal does, but blocks nothing. */
  fillsWindow?: boolean
  isMessage?: boolean
  ignoresEscape?: boolean
  /** It draws its own opener. The others are opened through `open`. */
  ownOpener?: { key?: string }
  gestures?: Gesture[]
  places: Place[]
  /** Its box, if that cannot be given a class. */
  selector?: string
  /** For a thing that holds no content of the app's: the part to click, where '' is its box. */
  part?: string
  closesOnClick?: boolean
  /** It opens again when a closing thing gives it the focus back. */
  opensOnFocus?: boolean
  setup: (use: Use) => (() => VNodeChild) | void
}

const BOTH: Place[] = ['teleported', 'in place']
/** For what the app stacks by hand. */
const Z = { lower: 1000, upper: 9000 }
/** The browser's own styles would cut off another library's list that is not teleported. */
const UNCLIPPED = 'overflow: visible'
const WOODS = ['Ash', 'Oak']
const PICTURE
  = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>')}`

const placeOf = ({ id }: Use) => id === 'lower' ? box(30, 130) : box(560, 380)
const teleport = ({ place }: Use, node: VNode | false) =>
  h(Teleport, { to: 'body', disabled: place === 'in place' }, [node])

export const EVENTS = { press: 'pointerdown', click: 'click', key: 'keydown', hover: 'pointerenter' }

/** A button, which unless it is bare opens the thing by the event of its gesture. */
export function opener({ id, open, gesture }: Use, isWired = true) {
  function onGesture(event: KeyboardEvent) {
    if (gesture !== 'key' || event.key === 'Enter') open.value = true
  }
  const listeners = isWired ? toHandlers({ [EVENTS[gesture]]: onGesture }) : {}
  return h('button', { class: `${id}-opener`, tabindex: 0, ...listeners }, 'Open')
}

function model({ open }: Use, name: string) {
  return { [name]: open.value, [`onUpdate:${name}`]: (value: boolean) => { open.value = value } }
}

/** The setup of a thing that a call shows. `show` returns the way to close it, and calls `onClose` once it has. */
function byCall(show: (use: Use, onClose: () => void) => () => void): Thing['setup'] {
  return (use) => {
    let close: (() => void) | undefined
    watch(use.open, (open) => {
      if (!open) return close?.()
      close = show(use, () => { use.open.value = false })
      use.closers.push(close)
    }, { flush: 'sync' })
  }
}

/** The same, for what its caller must close when it leaves. */
function byOwnedCall(show: Parameters<typeof byCall>[0]): Thing['setup'] {
  return (use) => {
    byCall(show)(use)
    onBeforeUnmount(() => { use.open.value = false })
  }
}

const layer = (modal: boolean): Thing['setup'] => use => () => h(KnackLayer, {
  ...model(use, 'open'),
  modal,
  'inPlace': use.place === 'in place',
  'class': use.id,
  'style': placeOf(use),
  'aria-label': 'Edit',
}, use.content)

const message = (show: typeof showMessage) => byCall(({ id, content }, onClose) =>
  show({ message: () => h('div', content()), duration: 0, customClass: id, onClose }).close)

const OURS: Thing[] = [
  {
    name: 'a click-outside menu',
    places: BOTH,
    setup(use) {
      function close() {
        // The directive only tells. Where the focus goes is the app's business.
        if ($(`.${use.id}`).contains(document.activeElement)) before?.focus()
        use.open.value = false
      }
      let before: HTMLElement | null
      const onVnodeBeforeMount = () => { before = document.activeElement as HTMLElement }
      return () => teleport(use, use.open.value && withDirectives(
        h('div', { class: use.id, style: `${placeOf(use)}; z-index: ${Z[use.id]}`, onVnodeBeforeMount }, use.content()),
        [[vClickoutside, close, undefined, { escape: true }]],
      ))
    },
  },
  { name: 'a layer', places: BOTH, setup: layer(false) },
  { name: 'a modal layer', isModal: true, places: BOTH, setup: layer(true) },
  {
    name: 'a <dialog> of useLayer',
    isModal: true,
    places: BOTH,
    setup(use) {
      const el = ref()
      useLayer(el, { open: use.open, modal: true, onDismiss: () => { use.open.value = false } })
      return () => teleport(use, h('dialog', { ref: el, class: use.id, style: UNCLIPPED }, use.content()))
    },
  },
  {
    name: 'a popper',
    ownOpener: {},
    places: BOTH,
    setup: use => () => h(KnackPopper, {
      ...model(use, 'open'),
      class: use.id,
      inPlace: use.place === 'in place',
      trigger: use.gesture === 'press' ? 'manual' : 'click',
    }, { reference: () => opener(use, use.gesture === 'press'), default: use.content }),
  },
  {
    name: 'a tooltip',
    ownOpener: {},
    gestures: ['hover'],
    places: BOTH,
    part: '',
    // It outlasts the pointer, so that no timer closes it in the middle of a step.
    setup: use => () => h(KnackPopper, {
      class: use.id,
      inPlace: use.place === 'in place',
      trigger: 'hover',
      closeDelay: 60_000,
    }, { reference: () => opener(use, false), default: () => 'A hint' }),
  },
  {
    name: 'a select',
    ownOpener: { key: 'ArrowDown' },
    gestures: ['click', 'key'],
    places: BOTH,
    part: '[role=option]',
    closesOnClick: true,
    setup(use) {
      const select = useSelect({ modelValue: ref(), options: WOODS })
      usePopper(select.inputElement, select.listElement)
      return () => [
        h('input', { ...select.inputProps.value, class: `${use.id}-opener` }),
        teleport(use, h('ul', { ...select.listProps.value, class: use.id, style: 'background: white' },
          select.visibleOptions.value.map(wood => h('li', select.optionProps(wood), wood)))),
      ]
    },
  },
  {
    name: 'a confirm',
    isModal: true,
    places: ['in the body'],
    setup: byCall(({ id, content }, onClose) => {
      const asking = new AbortController()
      showConfirm({ message: () => h('div', content()), customClass: id, signal: asking.signal }).then(onClose)
      return () => asking.abort()
    }),
  },
  {
    name: 'a preview',
    isModal: true,
    places: ['in the body'],
    selector: 'dialog:has([data-knack-pic-button])',
    part: '[data-knack-pic-button=zoomIn]',
    setup: byCall(() => showPicPreview(PICTURE).close),
  },
  {
    name: 'a window mask',
    isModal: true,
    ignoresEscape: true,
    places: ['in the body'],
    part: '',
    setup: byOwnedCall(({ id }) => showLoading({ customClass: id }).close),
  },
  {
    name: 'a filled window',
    fillsWindow: true,
    places: ['in place'],
    setup(use) {
      const el = ref()
      const { isFullscreen } = usePageFullscreen(el)
      syncRef(use.open, isFullscreen)
      const style = 'background: white'
      return () => h('div', { ref: el, class: { [use.id]: isFullscreen.value }, style }, use.content())
    },
  },
  { name: 'a message', isMessage: true, places: ['in the body'], setup: message(showMessage) },
  { name: 'a notification', isMessage: true, places: ['in the body'], setup: message(showNotification) },
]

const elementModal = (component: typeof ElDialog | typeof ElDrawer): Thing['setup'] => use => () =>
  h(component, { ...model(use, 'modelValue'), class: use.id, appendToBody: use.place === 'teleported' }, use.content)

function elementField(component: typeof ElSelect | typeof ElDatePicker, options?: () => VNode[]): Thing['setup'] {
  return ({ id, place }) => () => h('div', { class: `${id}-opener`, style: 'width: 220px' }, h(component, {
    popperClass: id,
    teleported: place === 'teleported',
  }, options))
}

function native(tag: string, props: object, show: (el: HTMLDialogElement) => void): Thing['setup'] {
  return (use) => {
    const el = ref()
    watch([use.open, el], ([open]) => open && el.value && show(el.value), { flush: 'post' })
    return () => teleport(use, h(tag, { ref: el, class: use.id, ...props }, use.content()))
  }
}

/** A list as a script with no framework makes it. It tells nobody what opened it, or that it has used a key. */
function showPlainList({ id }: Use, onClose: () => void) {
  const list = document.body.appendChild(document.createElement('ul'))
  list.className = id
  list.style.cssText = `position: absolute; left: 600px; top: 450px; z-index: ${Z[id]}; background: white`
  list.append(...WOODS.map(textContent => Object.assign(document.createElement('li'), { textContent })))
  const listening = new AbortController()
  const { signal } = listening
  // The focus stays where it is.
  list.addEventListener('mousedown', event => event.preventDefault())
  list.addEventListener('click', onClose)
  document.addEventListener('keydown', event => event.key === 'Escape' && onClose(), { signal })
  return () => {
    listening.abort()
    list.remove()
  }
}

const FIELD = { ownOpener: { key: 'ArrowDown' }, gestures: ['click', 'key'], places: BOTH, closesOnClick: true }

const THEIRS = [
  { name: 'el-dialog', isModal: true, places: BOTH, setup: elementModal(ElDialog) },
  { name: 'el-drawer', isModal: true, places: BOTH, setup: elementModal(ElDrawer) },
  {
    ...FIELD,
    name: 'el-select',
    part: '[role=option]',
    setup: elementField(ElSelect, () => WOODS.map(value => h(ElOption, { value }))),
  },
  { ...FIELD, name: 'el-date-picker', part: 'td.available', opensOnFocus: true, setup: elementField(ElDatePicker) },
  {
    name: 'a native dialog',
    isModal: true,
    places: BOTH,
    setup: native('dialog', { style: UNCLIPPED }, el => el.showModal()),
  },
  {
    name: 'a native popover',
    // The browser closes one at the release of the press that opened it.
    gestures: ['click', 'key'],
    places: BOTH,
    setup: native('div', { popover: 'auto', style: UNCLIPPED }, el => el.showPopover()),
  },
  { name: 'a plain list', places: ['in the body'], part: 'li', closesOnClick: true, setup: byOwnedCall(showPlainList) },
] as Thing[]

export const THINGS = [...OURS.map(thing => ({ ...thing, isOurs: true })), ...THEIRS]
