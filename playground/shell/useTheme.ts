import { computed, onScopeDispose, ref, watchEffect } from 'vue'

const KEY = 'vue-knack-theme'

// Storage throws where site data is blocked; a choice then lasts for this visit only.
function withStorage<T>(use: (storage: Storage) => T) {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

/** Follows the system's colour scheme until the user picks the other one. */
export function useTheme() {
  const query = matchMedia('(prefers-color-scheme: dark)')
  const readSystem = () => (query.matches ? 'dark' : 'light')
  const system = ref(readSystem())
  const choice = ref(withStorage((storage) => storage.getItem(KEY)))
  const isDark = computed(() => (choice.value ?? system.value) === 'dark')

  query.onchange = () => {
    system.value = readSystem()
  }
  onScopeDispose(() => {
    query.onchange = null
  })
  watchEffect(() => {
    document.documentElement.className = isDark.value ? 'dark' : 'light'
  })

  function toggle() {
    const next = isDark.value ? 'light' : 'dark'
    choice.value = next === system.value ? null : next
    withStorage((storage) => (choice.value ? storage.setItem(KEY, next) : storage.removeItem(KEY)))
  }

  return { isDark, toggle }
}
