export default {
  data: () => ({ rows: 0 }),
  methods: {
    // The second page never arrives, so each list is unmounted while it loads.
    load({ page }) {
      if (page > 1) return new Promise(() => {})
      this.rows++
    },
  },
  template: '<div v-infinite-scroll="load" style="height: 100px; overflow: auto"><p v-for="row in rows">Row</p></div>',
}

export const isActive = root => root.children.length === 1 && root.dataset.status === 'loading'
