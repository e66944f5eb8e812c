import { h } from 'vue'
import type { App, AppContext } from 'vue'
import { MessageBoxDialog } from '../../components/MessageBoxDialog'
import { afterRender } from '../../composables/internal/afterRender'
import { configOf, containerOf, currentContext } from '../../composables/internal/config'
import { mountContent } from '../../composables/internal/mountContent'
import { reportError } from '../../composables/internal/owner'
import { ownerIn } from '../../composables/internal/vueTree'
import type { MessageBoxOptions, MessageBoxResult } from '../../composables/useMessageBox'
import { isInFocusHandler } from '../../core/dialog/withoutFocusEvents'
import { listen } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { warn } from '../../core/options/misuse'
import { watchRouter } from './watchRouter'

interface Manner {
  /** What the close button and the backdrop answer. */
  dismissal?: 'close' | 'cancel'
  context?: AppContext
}

/** The way to close each open box, and its app. */
const boxes = new Map<Stop, App | undefined>()
const watchedApps = new WeakSet<App>()

export function closeAll(): void {
  for (const close of [...boxes.keys()].reverse()) close()
}

function closeOnUnmount(app: App): void {
  if (watchedApps.has(app)) return
  watchedApps.add(app)
  app.onUnmount(() => boxes.forEach((owner, close) => owner === app && close()))
}

/** Shows a box, and takes it away once it has left. The answer does not wait for that. */
export async function openBox(options: MessageBoxOptions, manner: Manner = {}): Promise<MessageBoxResult> {
  if (!globalThis.document) return { value: '', action: 'close' }
  const { dismissal = 'close', context = currentContext() } = manner
  const config = configOf(context)
  const controller = new AbortController()
  const close = (): void => controller.abort()
  const { signal } = options
  if (process.env.NODE_ENV !== 'production' && signal && !signal.addEventListener) {
    warn('message box: "signal" is not an AbortSignal. Pass the `signal` of an AbortController.')
  }
  const stopListening = signal?.addEventListener && listen(signal, 'abort', close)
  const isExpected = watchRouter(context)
  const isRaisedByFocus = isInFocusHandler()
  const host = document.createElement('div')
  let unmount: Stop | undefined
  host.style.display = 'contents'
  boxes.set(close, context?.app)
  if (context) closeOnUnmount(context.app)
  if (signal?.aborted) close()

  function remove(): void {
    unmount?.()
    host.remove()
  }

  function mount(end: (result: MessageBoxResult) => void): void {
    try {
      const container = containerOf(options.appendTo ?? config.container)
      const parent = container.isConnected ? container : document.body
      const abortable = { ...options, signal: controller.signal }
      const props = { options: abortable, config, dismissal, isExpected, isRaisedByFocus, end, remove }
      parent.append(host)
      // A box that cannot be drawn has no buttons to close it with.
      unmount = mountContent(host, context, () => h(MessageBoxDialog, props), close)
    }
    catch (error) {
      reportError(ownerIn(context), error)
      remove()
      end({ value: '', action: 'close' })
    }
  }

  try {
    // The render under way may bring the container.
    return await new Promise(end => afterRender(() => mount(end)))
  }
  finally {
    boxes.delete(close)
    stopListening?.()
  }
}
