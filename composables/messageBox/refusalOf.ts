import { reportError } from '../internal/owner'
import type { Owner } from '../internal/owner'
import type { MessageBox } from './types'

/** Why a box refuses a text: in words, as `''` if no reason is given, or `undefined` if it accepts it. */
export async function refusalOf(box: MessageBox, text: string, owner: Owner): Promise<string | undefined> {
  const { inputPattern, inputValidator } = box
  let verdict: unknown
  try {
    // `search`, because `test` goes on from its last match under the `g` flag.
    if (inputPattern && text.search(inputPattern) < 0) return ''
    if (typeof inputValidator === 'function') verdict = await inputValidator(text)
  }
  catch (error) {
    reportError(owner, error)
    verdict = typeof error === 'string' || error instanceof Error ? error : false
  }
  if (verdict instanceof Error) return verdict.message
  if (typeof verdict === 'string') return verdict
  return verdict === false ? '' : undefined
}
