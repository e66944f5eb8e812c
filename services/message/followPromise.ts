import type { MessageOptions, MessageType } from '../../composables/message/types'
import { check } from '../../core/options/misuse'
import { optionsOf } from './options'
import type { MessageHandle, MessageOutcome, PromiseMessages } from './types'

/** Shows a promise's progress in one message. Rejects only if one of the user's functions throws. */
export async function followPromise<P>(
  promise: P,
  { loading, success, error, ...shared }: PromiseMessages<Awaited<P>> = {},
  show: (options: MessageOptions) => MessageHandle,
): Promise<void> {
  if (process.env.NODE_ENV !== 'production') {
    check('message', 'promise', promise, { test: value => 'then' in Object(value), expected: 'a promise' })
  }
  const waiting = loading == null ? undefined : show({ ...shared, ...optionsOf(loading), duration: 0, grouping: false })

  function end<T>(type: MessageType, text: MessageOutcome<T> | undefined, outcome: T): void {
    const input = typeof text === 'function' ? text(outcome) : text
    if (input == null) return waiting?.close()
    // The words and the endless time were for the wait. Its place and looks are kept.
    const options = { title: shared.title, duration: shared.duration, message: undefined, type, ...optionsOf(input) }
    if (waiting) waiting.update(options)
    else show({ ...shared, ...options })
  }

  try {
    await Promise.resolve(promise).then(value => end('success', success, value), cause => end('error', error, cause))
  }
  catch (failure) {
    waiting?.close()
    throw failure
  }
}
