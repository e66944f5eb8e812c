// The least that plain DOM code can do behind a bare Vue directive.
import { h, toRaw } from 'vue'

const handlerOf = ({ value }) => value.handler ?? value

export const vAffix = {
  mounted(el) {
    Object.assign(el.style, { position: 'sticky', top: 0, zIndex: 100 })
  },
}

const resizing = new Map()
const observer = new ResizeObserver((entries) => {
  for (const { target, contentRect: { width, height } } of entries) resizing.get(target)?.({ width, height })
})

export const vResize = {
  mounted(el, binding) {
    resizing.set(el, handlerOf(binding))
    observer.observe(el)
  },
  updated(el, binding) {
    resizing.set(el, handlerOf(binding))
  },
  unmounted(el) {
    resizing.delete(el)
    observer.unobserve(el)
  },
}

const zones = new Map()

function onClick(event) {
  zones.forEach((handler, el) => el.contains(event.target) || handler(event))
}

export const vClickoutside = {
  mounted(el, binding) {
    if (!zones.size) document.addEventListener('click', onClick, true)
    zones.set(el, handlerOf(binding))
  },
  updated(el, binding) {
    zones.set(el, handlerOf(binding))
  },
  unmounted(el) {
    zones.delete(el)
    if (!zones.size) document.removeEventListener('click', onClick, true)
  },
}

export const vInfiniteScroll = {
  mounted(el, { value }) {
    el.addEventListener(
      'scroll',
      () => el.scrollHeight - el.scrollTop - el.clientHeight < 1 && value(),
      { passive: true },
    )
  },
}

export function useSelect({ options }) {
  const labels = options.map(({ label }) => label.toLowerCase().normalize('NFD').replace(/\p{M}/gu, ''))
  const query = { value: '' }
  return {
    query,
    visibleOptions: {
      get value() {
        const text = query.value
        return labels.filter(label => label.includes(text))
      },
    },
  }
}

export function useTable({ rows }) {
  const all = toRaw(rows.value)
  const keys = new Set()
  let sorted = all
  return {
    rows: {
      get value() {
        return sorted.slice(0, 10)
      },
    },
    selectedKeys: {
      get value() {
        return [...keys]
      },
    },
    toggleSort(key) {
      sorted = [...all].sort((a, b) => a[key] - b[key])
    },
    toggleRow: row => keys.delete(row.id) || keys.add(row.id),
  }
}

export const Modal = {
  props: ['open'],
  render() {
    return h('dialog', this.open ? this.$slots.default() : [])
  },
  updated() {
    if (this.open) this.$el.showModal()
    else this.$el.close()
  },
}

export const withTooltip = (title, attributes) => h('button', { ...attributes, title }, '?')

export const MASK = '.mask'

export const vLoading = {
  mounted(el) {
    el.style.position = 'relative'
  },
  updated(el, { value }) {
    if (value) el.append(Object.assign(document.createElement('div'), { className: 'mask' }))
    else el.lastElementChild.remove()
  },
}

export function showMessage({ message, customClass }) {
  const el = Object.assign(document.createElement('div'), { className: `toast ${customClass}`, textContent: message })
  document.body.append(el)
  return { close: () => el.remove() }
}
