// Generated from features.json by `npm run generate`.

import { KnackAffix } from '../components/KnackAffix'
import { vAffix } from '../directives/vAffix'
import { vResize } from '../directives/vResize'
import { vClickoutside } from '../directives/vClickoutside'
import { vClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'
import { KnackLayer } from '../components/KnackLayer'
import { KnackPopper } from '../components/KnackPopper'
import { vLoading } from '../directives/vLoading'
import { $loading } from '../services/showLoading'
import { $message } from '../services/showMessage'
import { $notify } from '../services/showNotification'
import { KnackOutlet } from '../components/KnackOutlet'
import { $alert } from '../services/msgbox'
import { $confirm } from '../services/msgbox'
import { $prompt } from '../services/msgbox'
import { $msgbox } from '../services/msgbox'
import { $picPreview } from '../services/showPicPreview'
import { vPicPreview } from '../directives/vPicPreview'

export const directives: {
  vAffix: typeof vAffix
  vResize: typeof vResize
  vClickoutside: typeof vClickoutside
  vClickOutside: typeof vClickOutside
  vInfiniteScroll: typeof vInfiniteScroll
  vLoading: typeof vLoading
  vPicPreview: typeof vPicPreview
} = {
  vAffix,
  vResize,
  vClickoutside,
  vClickOutside,
  vInfiniteScroll,
  vLoading,
  vPicPreview,
}

export const components: {
  KnackAffix: typeof KnackAffix
  KnackLayer: typeof KnackLayer
  KnackPopper: typeof KnackPopper
  KnackOutlet: typeof KnackOutlet
} = {
  KnackAffix,
  KnackLayer,
  KnackPopper,
  KnackOutlet,
}

export const properties: {
  $loading: typeof $loading
  $message: typeof $message
  $notify: typeof $notify
  $alert: typeof $alert
  $confirm: typeof $confirm
  $prompt: typeof $prompt
  $msgbox: typeof $msgbox
  $picPreview: typeof $picPreview
} = {
  $loading,
  $message,
  $notify,
  $alert,
  $confirm,
  $prompt,
  $msgbox,
  $picPreview,
}
