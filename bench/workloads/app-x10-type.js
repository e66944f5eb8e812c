export { createScene, drive, peers } from './app-type.js'

export const title = 'Type 40 letters in a modal, with ten times the rows'
export const count = 20000
export const rounds = 3
