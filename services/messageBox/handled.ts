/** Marks a promise and all that are chained to it as handled, since an unhandled rejection ends Node's process. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  const then = promise.then.bind(promise)
  then(null, () => {})
  promise.then = (onValue, onError) => handled(then(onValue, onError))
  return promise
}
