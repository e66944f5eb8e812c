export { captureConsole } from './console.ts'
export * from './input.ts'
export * from './page.ts'
export { render } from './render.ts'
