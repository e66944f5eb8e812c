/** Wraps a task that the browser calls, so that its failure goes to its owner and spares those that share the call. */
export function guarded(task: () => void, onError: (error: unknown) => void): () => void {
  return () => {
    try {
      task()
    }
    catch (error) {
      onError(error)
    }
  }
}
