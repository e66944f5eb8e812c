export interface Reply {
  status: number
  json: unknown
}

/** Uses nothing of Node or of a framework, so that a static site can run it in the browser. */
export type Route = (url: URL, method: string, body?: unknown) => Reply

export const refuse = (status: number, error: string): Reply => ({ status, json: { error } })

export const isPositiveInteger = (value: number) => Number.isSafeInteger(value) && value > 0
