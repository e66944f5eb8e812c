// Generated from features.json by `npm run generate`.

import { KnackAffix } from '../components/KnackAffix'
import { vAffix } from '../directives/vAffix'
import { vResize } from '../directives/vResize'
import { vClickoutside } from '../directives/vClickoutside'
import { vClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'

export const directives: {
  vAffix: typeof vAffix
  vResize: typeof vResize
  vClickoutside: typeof vClickoutside
  vClickOutside: typeof vClickOutside
  vInfiniteScroll: typeof vInfiniteScroll
} = {
  vAffix,
  vResize,
  vClickoutside,
  vClickOutside,
  vInfiniteScroll,
}

export const components: {
  KnackAffix: typeof KnackAffix
} = {
  KnackAffix,
}

export const properties = {
}
