import { aFunction, check } from '../core/options/misuse'

/** A handler, or the options with one. `null` and `false` turn the directive off. */
export type HandlerBinding<Handler, Options> = Handler | (Options & { handler: Handler }) | null | false | undefined

/** Brings the forms of a binding to one. A binding with no usable handler is disabled. */
export function withHandler<Handler extends (...args: never[]) => unknown, Options extends object>(
  value: HandlerBinding<Handler, Options>,
  name: string,
): Options & { handler: Handler } {
  const options = (value && typeof value === 'object' ? value : { handler: value }) as Options & { handler: Handler }
  const isOff = value === null || value === false
  if (process.env.NODE_ENV !== 'production' && !isOff) check(name, 'handler', options.handler, aFunction)
  return typeof options.handler === 'function' ? options : { ...options, disabled: true }
}
