import { ref } from 'vue'
import { sortScene } from '../page/sortScene.js'

export const title = 'Sort 100,000 local rows in a deep `ref`'
export const count = 100000
export const rounds = 7
export const peers = []

export const createScene = ({ useTable }, count) => sortScene(useTable, ref, count)
