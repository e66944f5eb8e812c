import { createApp } from 'vue'
import PlaygroundApp from './shell/PlaygroundApp.vue'
import '../src/style.css'
import './shell/shell.css'
import './demo.css'

createApp(PlaygroundApp).mount('#app')
