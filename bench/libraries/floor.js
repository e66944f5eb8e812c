// The least that plain DOM code can do behind a bare Vue directive.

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
