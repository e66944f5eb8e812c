import { shallowRef, toValue, unref } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import type { LoadingOptions, LoadingState, UseLoadingOptions, UseLoadingReturn } from '../useLoading'
import { checkLoadingOptions, createLoading } from './createLoading'
import { currentOwner } from '../internal/owner'
import { useBehaviour } from '../internal/useBehaviour'
import { contextOf } from '../internal/vueTree'

const isPromise = (value: unknown): value is PromiseLike<unknown> => !!(value as PromiseLike<unknown> | undefined)?.then

/** `useLoading` for a plain element, so that the directive does not ship the code that finds a component's. */
export function useLoadingState(
  element: () => Element | undefined,
  state?: MaybeRefOrGetter<LoadingState | UseLoadingOptions>,
  defaults?: MaybeRefOrGetter<UseLoadingOptions>,
): UseLoadingReturn {
  const owner = currentOwner()
  const { isVisible, update } = createLoading(owner ? contextOf(owner.appContext.app, owner) : undefined)
  const isLoading = shallowRef(false)
  const settled = shallowRef<unknown>()
  const isAway = shallowRef(false)
  let last: unknown
  let observer: MutationObserver | undefined

  const stop = useBehaviour(() => {
    const el = element()
    const value = toValue(state)
    const own = typeof value === 'object' && value && !isPromise(value) ? { loading: true, ...value } : { loading: value }
    const given = { ...toValue(defaults), ...own }
    const options = Object.fromEntries(
      Object.entries(given).map(([name, option]) => [name, name === 'spinner' ? unref(option) : toValue(option)]),
    ) as LoadingOptions & { loading?: LoadingState }
    const { loading } = options
    if (process.env.NODE_ENV !== 'production') checkLoadingOptions(options)

    if (loading !== last && isPromise(loading)) {
      const end = (): void => {
        if (last === loading) settled.value = loading
      }
      loading.then(end, end)
    }
    last = loading
    const isOn = isLoading.value = !!loading && loading !== settled.value

    // A mask over the window does not leave with a page that KeepAlive puts away, so that is watched for.
    observer?.disconnect()
    if (el && isOn && (options.fullscreen || options.lock)) {
      observer = new MutationObserver(() => isAway.value = !el.isConnected)
      observer.observe(el.ownerDocument, { childList: true, subtree: true })
    }
    isAway.value &&= !el?.isConnected
    update(isAway.value ? undefined : options.fullscreen ? el?.ownerDocument.body : el, isOn, options)
  }, {
    end() {
      observer?.disconnect()
      isLoading.value = false
      update()
    },
  })

  return { isLoading, isVisible, stop }
}
