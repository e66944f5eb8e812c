import { createRouter, createWebHashHistory } from 'vue-router'
import ActivityPage from './ActivityPage.vue'
import OrdersPage from './OrdersPage.vue'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [{ path: '/', component: OrdersPage }, { path: '/activity', component: ActivityPage }],
})
