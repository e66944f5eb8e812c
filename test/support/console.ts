import { expect, vi } from 'vitest'

let messages: string[] = []
let expected = false

const record = (...parts: unknown[]) => void messages.push(parts.map(String).join(' '))

/** The test's warnings and errors, as a live list. Calling this makes checking them the test's own job. */
export function captureConsole() {
  expected = true
  return messages
}

/** Starts recording. The function returned stops, and fails the test if it printed what it did not capture. */
export function guardConsole() {
  messages = []
  expected = false
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')].map(spy => spy.mockImplementation(record))
  const onError = (event: ErrorEvent) => record(event.message)
  window.addEventListener('error', onError)

  return () => {
    spies.forEach(spy => spy.mockRestore())
    window.removeEventListener('error', onError)
    if (!expected) expect(messages, 'warnings and errors that the test did not expect').toEqual([])
  }
}
