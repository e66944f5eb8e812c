<script setup lang="ts">
import { ElEmpty } from 'element-plus/es'
import { ElMessage, ElMessageBox, ElNotification } from 'element-plus'
import type { Action } from 'element-plus'
import { h, onMounted, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { send } from './request'

interface Order { id: number, name: string }

const { t } = useI18n()
const orders = ref<Order[]>([])
const isLoading = ref(true)

onMounted(async () => {
  orders.value = await (await fetch('/api/orders')).json()
  isLoading.value = false
})

function remove(id: number) {
  ElMessageBox.confirm(t('sure'), 'Warning', { type: 'warning', draggable: true })
    .then(async () => {
      if (!await send(`delete/${id}`)) return
      orders.value = orders.value.filter(order => order.id !== id)
      ElNotification({ title: 'Deleted', message: h('i', `Order ${id}`), type: 'success' })
    })
    .catch((action: Action) => ElMessage(`Kept, by ${action}`))
}

async function rename(id: number) {
  const { value } = await ElMessageBox.prompt('New name', 'Rename', { inputPattern: /\S/ })
  orders.value = orders.value.map(order => order.id === id ? { id, name: value } : order)
}

function showNotes() {
  ElMessageBox.alert(h(ElEmpty, { imageSize: 60 }), 'Notes', {
    callback: (action: Action) => ElMessage.info(`Notes: ${action}`),
  })
}
</script>

<template>
  <el-table v-loading="isLoading" :data="orders" element-loading-text="Fetching orders">
    <el-table-column prop="name" label="Order" />
    <el-table-column label="Actions">
      <template #default="{ row }">
        <el-button @click="rename(row.id)">Rename</el-button>
        <el-button @click="showNotes">Notes</el-button>
        <el-button type="danger" @click="remove(row.id)">Delete</el-button>
      </template>
    </el-table-column>
  </el-table>
</template>
