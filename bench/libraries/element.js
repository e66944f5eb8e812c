import 'element-plus/theme-chalk/el-affix.css'

export { ElAffix, ClickOutside as vClickoutside, ElInfiniteScroll as vInfiniteScroll } from 'element-plus'
