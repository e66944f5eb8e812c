// Generated from features.json by `npm run generate`.

import { KnackAffix } from '../components/KnackAffix'
import { vAffix } from '../directives/vAffix'
import { vResize } from '../directives/vResize'
import { vClickoutside } from '../directives/vClickoutside'
import { vClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'
import { KnackLayer } from '../components/KnackLayer'
import { $picPreview } from '../services/showPicPreview'
import { vPicPreview } from '../directives/vPicPreview'

export const directives: {
  vAffix: typeof vAffix
  vResize: typeof vResize
  vClickoutside: typeof vClickoutside
  vClickOutside: typeof vClickOutside
  vInfiniteScroll: typeof vInfiniteScroll
  vPicPreview: typeof vPicPreview
} = {
  vAffix,
  vResize,
  vClickoutside,
  vClickOutside,
  vInfiniteScroll,
  vPicPreview,
}

export const components: {
  KnackAffix: typeof KnackAffix
  KnackLayer: typeof KnackLayer
} = {
  KnackAffix,
  KnackLayer,
}

export const properties: {
  $picPreview: typeof $picPreview
} = {
  $picPreview,
}
