import { ref } from 'vue'
import { useTable } from 'vue-knack'

// These outlive the tables, as a store's would.
const filters = ref({ name: '' })
const selectedKeys = ref([1])

export default {
  setup() {
    // The second page never arrives, so each table is unmounted while it loads.
    return useTable({
      filters,
      selectedKeys,
      fetch: ({ page }) => page > 1 ? new Promise(() => {}) : { rows: [{ id: 1 }], total: 20 },
    })
  },
  watch: {
    rows() {
      this.page++
    },
  },
  template: '<div :aria-busy="isLoading"><p v-for="row in selectedRows">Row</p></div>',
}

export const isActive = root => root.children.length === 1 && root.ariaBusy === 'true'
