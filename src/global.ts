// The entry of the script-tag build. Its exports become the global `Knack`, which `install` makes a plugin too.
import { Knack } from './plugin'

export * from './index'
export const install: typeof Knack.install = Knack.install
