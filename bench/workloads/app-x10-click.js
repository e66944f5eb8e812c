export { createScene, drive, peers } from './app-click.js'

export const title = '20 clicks outside one menu, with ten times the rows'
export const count = 20000
export const rounds = 3
