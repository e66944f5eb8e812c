import { onMounted, onUnmounted, watch, type Ref } from 'vue'
import {
  showMessage, useAffix, useClickOutside, useInfiniteScroll, useLayer, useLoading, useMessageBox, useMessages,
  usePageFullscreen, usePicPreview, usePopper, useResizeObserver, useSelect, useTable, useZIndex,
} from 'vue-knack'
import { $, click, key } from '../support'

/** What a composable is tried on. Turning `isOn` shows whether it works. */
export interface Scene {
  el: Ref<HTMLElement | undefined>
  anchor: Ref<HTMLElement | undefined>
  isOn: Ref<boolean>
}

type Values = Record<string, (scene: Scene) => unknown>

export interface Subject {
  /** The composable's name, then what sets this use of it apart. */
  name: string
  tag?: string
  /** The style of the box around it. */
  around?: string
  /** The types in api.snapshot.txt that list its options. */
  types: string[]
  /** The arguments that may be getters, and their good values. */
  inputs?: Values
  /** The options that may be getters or refs, and their good values. */
  options?: Values
  /** Those of them that take a ref, and would mistake a getter for a value. */
  refsOnly?: string[]
  /** Functions that it calls on data, and good ones. */
  accessors?: Record<string, (...data) => unknown>
  /** Functions that it calls on events, and how to make it do so. */
  handlers?: Record<string, (api, scene: Scene) => unknown>
  /** Functions whose failure is its `error`, and how to make it call them. */
  loaders?: Record<string, (api) => unknown>
  use: (inputs, options, scene: Scene) => unknown
  /** Whether it does what `isOn` asks for. */
  isWorking: (api, scene: Scene) => boolean
}

function typeNew(select) {
  select.query.value = 'Teak'
  void select.visibleOptions.value
  select.createOption()
  select.query.value = ''
}

const AWAY = { x: 900, y: 600 }
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>'

const element = ({ el }: Scene) => el.value
const whileOn = ({ isOn }: Scene) => isOn.value
const whileOff = ({ isOn }: Scene) => !isOn.value
const nothing = () => undefined
const woods = ({ isOn }: Scene) => ['Oak', 'Ash'].slice(0, isOn.value ? 2 : 1).map(id => ({ id, value: { id } }))

function constants(values: object): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, () => value]))
}

export function isLocked(): boolean {
  return [document.documentElement, document.body].some(el => /hidden|clip/.test(getComputedStyle(el).overflowY))
}

function scrollFar() {
  document.body.style.height = '3000px'
  scrollTo(0, 500)
}

const layer: Subject = {
  name: 'useLayer',
  types: ['UseLayerOptions'],
  inputs: { element },
  options: {
    open: whileOn,
    ...constants({ modal: true, lock: true, escape: true, outside: true, focus: false, ignore: '.toast' }),
  },
  handlers: { onDismiss: () => key('Escape') },
  use: (inputs, options) => useLayer(inputs.element, options),
  isWorking: api => api.isOpen.value && isLocked(),
}

const loading = (fullscreen: boolean): Subject => ({
  name: fullscreen ? 'useLoading over the window' : 'useLoading',
  types: ['UseLoadingOptions', 'LoadingOptions'],
  inputs: { element },
  options: {
    loading: whileOn,
    ...constants({ text: 'Wait', spinner: 'ring', background: 'white', customClass: 'busy', delay: 0 }),
    ...constants({ minDuration: 0, block: true, fullscreen, body: false, lock: true }),
  },
  refsOnly: ['spinner'],
  use: (inputs, options) => useLoading(inputs.element, options),
  isWorking: api => api.isVisible.value && !!document.querySelector('[data-knack-loading]'),
})

const popper: Subject = {
  name: 'usePopper',
  types: ['UsePopperOptions'],
  inputs: { element, anchor: ({ anchor }) => anchor.value },
  options: {
    placement: ({ isOn }) => isOn.value ? 'right-start' : 'bottom-start',
    arrow: nothing,
    ...constants({ offset: 4, padding: 0, flip: false, shift: false, matchWidth: false, open: true }),
  },
  use: (inputs, options) => usePopper(inputs.anchor, inputs.element, options),
  isWorking: (_, { el, anchor }) => el.value.getBoundingClientRect().x > anchor.value.getBoundingClientRect().right,
}

function answerBox({ open, box, options }) {
  open({ showInput: true, ...options })
  box.value.confirm()
}

export const SUBJECTS: Subject[] = [
  {
    name: 'useAffix',
    types: ['UseAffixOptions'],
    inputs: { element },
    options: {
      disabled: whileOff,
      target: nothing,
      scroller: nothing,
      ...constants({ offset: 5, position: 'top', zIndex: 3, stack: true, scrollPadding: true, scrollThrough: false }),
    },
    handlers: { onChange: scrollFar, onScroll: scrollFar },
    use: (inputs, options) => useAffix(inputs.element, options),
    isWorking: (_, { el }) => getComputedStyle(el.value).position !== 'static',
  },
  {
    name: 'useClickOutside',
    types: ['UseClickOutsideOptions'],
    inputs: { element },
    options: {
      disabled: whileOff,
      ...constants({ ignore: '.toast', escape: true, focus: false, rightClick: false, topOnly: false }),
    },
    handlers: { handler: () => click(AWAY) },
    use: (inputs, options) => useClickOutside(inputs.element, inputs.handler, options),
    isWorking: api => api.isTop.value,
  },
  {
    name: 'useInfiniteScroll',
    types: ['UseInfiniteScrollOptions'],
    inputs: { element: ({ el, isOn }) => isOn.value ? el.value : undefined },
    options: {
      scroller: nothing,
      ...constants({ direction: 'bottom', distance: 0, immediate: false, disabled: false, delay: 0, resetKey: 1 }),
      startPage: () => 1,
    },
    handlers: { onError: api => api.load() },
    use: (inputs, options) => useInfiniteScroll(inputs.element, () => Promise.reject(new Error('Offline')), options),
    isWorking: (_, { el }) => el.value.hasAttribute('data-status'),
  },
  {
    name: 'useInfiniteScroll with no onError',
    types: [],
    handlers: { handler: api => api.load() },
    use: ({ handler }, _, { el, isOn }) => {
      return useInfiniteScroll(() => isOn.value ? el.value : undefined, handler, { immediate: false })
    },
    isWorking: (_, { el }) => el.value.hasAttribute('data-status'),
  },
  layer,
  { ...layer, name: 'useLayer on a dialog', tag: 'dialog' },
  loading(false),
  loading(true),
  {
    name: 'useMessageBox',
    types: [],
    handlers: { inputValidator: answerBox, beforeClose: answerBox, callback: answerBox },
    use(_, options, { isOn }) {
      const api = useMessageBox()
      watch(isOn, (on) => {
        // A new box replaces one that `beforeClose` holds open.
        api.open()
        if (!on) api.box.value.close()
      }, { immediate: true })
      return { ...api, options }
    },
    isWorking: api => !!api.box.value,
  },
  {
    name: 'useMessages',
    types: ['UseMessagesOptions'],
    options: { draw: whileOn },
    use(_, options) {
      onMounted(() => showMessage({ message: 'Saved', duration: 0 }))
      onUnmounted(() => showMessage.closeAll())
      return useMessages(options)
    },
    // The default markup stands back for whoever draws.
    isWorking: () => !document.body.textContent.includes('Saved'),
  },
  {
    name: 'usePageFullscreen',
    types: [],
    inputs: { element },
    use(inputs, _, { isOn }) {
      const api = usePageFullscreen(inputs.element)
      watch(isOn, on => on ? api.enter() : api.exit(), { immediate: true })
      return api
    },
    isWorking: (_, { el }) => el.value.hasAttribute('data-fullscreen'),
  },
  {
    name: 'usePicPreview',
    types: ['UsePicPreviewOptions'],
    inputs: { element },
    options: {
      images: ({ isOn }) => isOn.value ? [PICTURE, PICTURE] : [PICTURE],
      ...constants({ index: 0, loop: true }),
    },
    handlers: { onBackdropClick: (_, { el }) => click(el.value) },
    use: (inputs, options) => usePicPreview(inputs.element, options),
    isWorking: (api, { el }) => api.pictures.value.length === 2 && el.value.style.touchAction === 'none',
  },
  popper,
  { ...popper, name: 'usePopper in a box that clips', around: 'overflow: hidden; transform: scale(1)' },
  {
    name: 'useResizeObserver',
    types: ['UseResizeObserverOptions'],
    inputs: { element },
    options: constants({ box: 'border-box', initial: true, debounce: 0, throttle: 0, disabled: false }),
    handlers: { handler: () => $('#subject').style.setProperty('height', '70px') },
    use: (inputs, options) => useResizeObserver(inputs.element, inputs.handler, options),
    isWorking: api => api.width.value === 200,
  },
  {
    name: 'useSelect',
    types: ['UseSelectOptions'],
    options: {
      options: woods,
      ...constants({ modelValue: { id: 'Oak' }, multiple: false, multipleLimit: 0, filterable: true, disabled: false }),
      ...constants({ valueKey: 'id', optionValue: 'value', optionLabel: 'id', optionDisabled: 'disabled' }),
      ...constants({ optionGroup: 'kind', debounce: 0, ignore: '.toast', name: 'wood' }),
    },
    refsOnly: ['modelValue', 'optionValue', 'optionLabel', 'optionDisabled', 'optionGroup'],
    accessors: {
      valueKey: value => value.id,
      optionValue: wood => wood.value,
      optionLabel: wood => wood.id,
      optionDisabled: nothing,
      optionGroup: nothing,
    },
    handlers: { filter: typeNew, create: typeNew },
    loaders: {
      search(api) {
        api.isOpen.value = true
      },
    },
    use(_, options) {
      const api = useSelect(options)
      const draw = () => [api.inputProps.value, api.listProps.value, api.visibleOptions.value.map(api.optionProps)]
      return { ...api, draw }
    },
    isWorking: api => api.visibleOptions.value.length === 2 && api.inputProps.value.value === 'Oak',
  },
  {
    name: 'useTable',
    types: ['UseTableOptions'],
    options: {
      rows: woods,
      request: nothing,
      ...constants({ columns: [{ key: 'id' }], rowKey: 'id', page: 1, pageSize: 10, filters: {}, filterLabels: {} }),
      ...constants({ sort: { key: 'id', order: 'asc' }, debounce: 0, selectedKeys: ['Oak'], hiddenColumns: [] }),
      ...constants({ paging: true, immediate: true, sorts: [], locale: 'en', initial: null }),
    },
    refsOnly: ['rowKey'],
    accessors: { rowKey: row => row.id, filter: () => true, selectable: () => true },
    loaders: { fetch: api => api.refresh() },
    use(_, options) {
      const api = useTable(options)
      const draw = () => [
        api.rows.value.map(api.isSelected), api.headerRows.value, api.activeFilters.value, api.selectedRows.value,
        api.page.value, api.isPageMixed.value, api.ariaSort('id'),
      ]
      return { ...api, draw }
    },
    isWorking: api => api.rows.value.length === 2 && api.selectedRows.value.length === 1,
  },
  {
    name: 'useZIndex',
    types: [],
    inputs: { open: whileOn },
    use: inputs => useZIndex(inputs.open),
    isWorking: api => api.isTop.value,
  },
]
