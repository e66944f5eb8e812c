// Generated from features.json by `npm run generate`.

import { KnackAffix } from '../components/KnackAffix'
import { vAffix } from '../directives/vAffix'
import { vResize } from '../directives/vResize'
import { vClickoutside } from '../directives/vClickoutside'
import { vClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'
import { KnackLayer } from '../components/KnackLayer'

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
  KnackLayer: typeof KnackLayer
} = {
  KnackAffix,
  KnackLayer,
}

export const properties = {
}
