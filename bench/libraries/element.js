import { ElDialog, ElTooltip } from 'element-plus'
import { h } from 'vue'
import 'element-plus/theme-chalk/base.css'
import 'element-plus/theme-chalk/el-affix.css'
import 'element-plus/theme-chalk/el-dialog.css'
import 'element-plus/theme-chalk/el-loading.css'
import 'element-plus/theme-chalk/el-message.css'
import 'element-plus/theme-chalk/el-overlay.css'

export {
  ElAffix,
  ClickOutside as vClickoutside,
  ElInfiniteScroll as vInfiniteScroll,
  ElMessage as showMessage,
  vLoading,
} from 'element-plus'

export const MASK = '.el-loading-mask'

export const Modal = ({ open }, { slots }) => h(ElDialog, { modelValue: open, appendToBody: true }, slots)
Modal.props = ['open']

export const withTooltip = (content, attributes) => h(ElTooltip, { content }, () => h('button', attributes, '?'))
