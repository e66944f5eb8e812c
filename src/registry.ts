// Generated from features.json by `npm run generate`.

import { KnackAffix } from '../components/KnackAffix'
import { vAffix } from '../directives/vAffix'
import { vResize } from '../directives/vResize'
import { vClickoutside } from '../directives/vClickoutside'
import { vClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'
import { $message } from '../services/showMessage'
import { $notify } from '../services/showNotification'
import { KnackPopper } from '../components/KnackPopper'
import { $alert } from '../services/msgbox'
import { $confirm } from '../services/msgbox'
import { $prompt } from '../services/msgbox'
import { $msgbox } from '../services/msgbox'
import { vLoading } from '../directives/vLoading'
import { $loading } from '../services/showLoading'
import { KnackLayer } from '../components/KnackLayer'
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
  KnackPopper: typeof KnackPopper
  KnackLayer: typeof KnackLayer
} = {
  KnackAffix,
  KnackPopper,
  KnackLayer,
}

export const properties: {
  $message: typeof $message
  $notify: typeof $notify
  $alert: typeof $alert
  $confirm: typeof $confirm
  $prompt: typeof $prompt
  $msgbox: typeof $msgbox
  $loading: typeof $loading
  $picPreview: typeof $picPreview
} = {
  $message,
  $notify,
  $alert,
  $confirm,
  $prompt,
  $msgbox,
  $loading,
  $picPreview,
}
