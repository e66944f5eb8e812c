import { createApp } from 'vue'
import icon from './icon.svg?inline'
import PlaygroundApp from './shell/PlaygroundApp.vue'
import '../src/style.css'
import './shell/shell.css'
import './demo.css'

// Inline, or Chromium would fetch it again whenever a demo changes the URL.
document.querySelector<HTMLLinkElement>('link[rel=icon]')!.href = icon

createApp(PlaygroundApp).mount('#app')
