<!--
  An admin page
  Search, sort and page through a server's parts: the URL keeps the view. Delete some, or switch the server off.
-->
<script setup lang="ts">
import { useUrlSearchParams } from '@vueuse/core'
import { computed, ref } from 'vue'
import { KnackPopper, showConfirm, showMessage, useTable, vAffix, vLoading } from 'vue-knack'
import type { TableResult, TableSort } from 'vue-knack'

interface Part { id: number, name: string, material: string, price: number, stock: { shop: number, depot: number } }

const isDown = ref(false)

// With vue-router, read `route.query` and write with `router.push`.
const url = useUrlSearchParams<Record<string, string | undefined>>('history', {
  writeMode: 'push',
  removeFalsyValues: true,
})
const view = {
  page: computed({
    get: () => Number(url.page ?? 1),
    set: page => Object.assign(url, { page: page > 1 ? `${page}` : undefined }),
  }),
  pageSize: computed({ get: () => Number(url.size ?? 10), set: size => Object.assign(url, { size: `${size}` }) }),
  sort: computed({
    get: (): TableSort | null => url.sort ? { key: url.sort, order: url.order === 'desc' ? 'desc' : 'asc' } : null,
    set: sort => Object.assign(url, { sort: sort?.key, order: sort?.order }),
  }),
  filters: computed({
    get: () => ({ name: url.name ?? '', material: url.material ?? '' }),
    set: filters => Object.assign(url, filters),
  }),
}

async function api(method: string, params = {}, signal?: AbortSignal) {
  const response = await fetch(
    `/api/parts?${new URLSearchParams({ ...params, fail: `${isDown.value}` })}`,
    { method, signal },
  )
  const body = await response.json()
  if (!response.ok) throw new Error(body.error)
  return body
}

const {
  rows, total, page, pageSize, pageCount, isLoading, error, refresh, filters, activeFilters, clearFilters,
  headerRows, allColumns, visibleColumns, hiddenColumns, toggleColumn, toggleSort, ariaSort, cellValue, rowNumber,
  selectedKeys, isSelected, toggleRow, isPageSelected, isPageMixed, togglePage, clearSelection,
} = useTable({
  fetch: ({ page, pageSize, sort, filters, signal }): Promise<TableResult<Part>> =>
    api('GET', { page, pageSize, ...sort, ...filters }, signal),
  ...view,
  debounce: 250,
  columns: [
    { key: 'name', label: 'Name', sortable: true },
    { key: 'material', label: 'Material' },
    { key: 'price', label: 'Price', sortable: true, class: 'number' },
    { label: 'In stock', children: [
      { key: 'stock.shop', label: 'Shop', sortable: true, class: 'number' },
      { key: 'stock.depot', label: 'Depot', sortable: true, class: 'number' },
    ] },
  ],
})

async function removeSelected() {
  const ids = selectedKeys.value
  const parts = ids.length === 1 ? '1 part' : `${ids.length} parts`
  if (!await showConfirm('All ticked parts will go, on every page.', `Delete ${parts}?`, {
    type: 'warning',
    confirmButtonText: 'Delete',
  })) return
  try {
    await api('DELETE', { ids })
    showMessage.success(`Deleted ${parts}.`)
    clearSelection()
    refresh()
  }
  catch (cause) {
    showMessage.error(cause as Error)
  }
}
</script>

<template>
  <div class="stack">
    <form class="row" role="search" @submit.prevent="refresh">
      <input v-model.trim="filters.name" type="search" aria-label="Name" placeholder="Search" size="6" />
      <select v-model="filters.material" aria-label="Material">
        <option value="">Any material</option>
        <option v-for="material in ['Steel', 'Brass', 'Nylon']" :key="material">{{ material }}</option>
      </select>
    </form>

    <div v-if="activeFilters.length" class="row">
      <button v-for="{ key, label, value, remove } in activeFilters" :key class="badge"
              :aria-label="`Remove ${label}: ${value}`" @click="remove">
        {{ label }}: {{ value }} ×
      </button>
      <button @click="clearFilters">Clear filters</button>
    </div>

    <div class="row">
      <p class="muted grow" role="status">{{ total }} found, {{ selectedKeys.length }} selected</p>
      <button :disabled="!selectedKeys.length" class="error" @click="removeSelected">Delete</button>
      <KnackPopper placement="bottom-end" class="demo chooser">
        <template #reference><button>Columns</button></template>
        <label v-for="{ key, label } in allColumns" :key>
          <input
            type="checkbox"
            :checked="!hiddenColumns.includes(key)"
            :disabled="key === 'name'"
            @change="toggleColumn(key)"
          />
          {{ label }}
        </label>
      </KnackPopper>
    </div>

    <div
      v-loading="{ loading: isLoading, delay: 150 }"
      class="card frame"
      role="region"
      aria-label="Parts"
      tabindex="0"
    >
      <table>
        <thead v-affix="{ offset: 64, target: 'table' }">
          <tr v-for="(headers, level) in headerRows" :key="level">
            <th v-if="level === 0" :rowspan="headerRows.length">
              <input
                type="checkbox"
                aria-label="Select the page"
                :checked="isPageSelected"
                :indeterminate="isPageMixed"
                @change="togglePage"
              />
            </th>
            <th v-for="{ key, label, colspan, rowspan, column } in headers" :key :colspan :rowspan
                :class="[column.class, { group: column.children }]" :aria-sort="ariaSort(column.key)">
              <button v-if="column.sortable" @click="toggleSort(key)">{{ label }}</button>
              <template v-else>{{ label }}</template>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="row.id">
            <td>
              <label class="muted">
                <input
                  type="checkbox"
                  :checked="isSelected(row)"
                  :aria-label="`Select ${row.name}`"
                  @change="toggleRow(row)"
                />{{ rowNumber(index) }}
              </label>
            </td>
            <td v-for="column in visibleColumns" :key="column.key" :class="column.class">
              <span v-if="column.key === 'material'" class="badge">{{ row.material }}</span>
              <template v-else-if="column.key === 'price'">€{{ row.price.toFixed(2) }}</template>
              <span v-else-if="cellValue(row, column.key) === 0" class="error">Sold out</span>
              <template v-else>{{ cellValue(row, column.key) }}</template>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="!total && !isLoading && !error" class="muted">No parts match.</p>
    </div>

    <p v-if="error" v-affix.bottom="{ offset: 12, target: '.stack' }" class="card row error" role="alert">
      <span class="grow">{{ error.message }}</span> <button @click="refresh">Retry</button>
    </p>

    <div class="row" role="group" aria-label="Paging">
      <label class="grow">
        Rows <select v-model.number="pageSize">
          <option v-for="size in [10, 20, 50]" :key="size">{{ size }}</option>
        </select>
      </label>
      <button :disabled="page <= 1" aria-label="Previous page" @click="page--">‹</button>
      <span role="status">{{ page }} of {{ pageCount }}</span>
      <button :disabled="page >= pageCount" aria-label="Next page" @click="page++">›</button>
    </div>

    <div class="row muted">
      <label class="grow"><input v-model="isDown" type="checkbox" />Server outage</label>
      <button @click="api('PUT').then(refresh, showMessage.error)">Restore all parts</button>
    </div>
  </div>
</template>

<style scoped>
.grow, [type='search'] { flex: 1; }
.chooser { display: grid; gap: 8px; border-color: var(--line); background: var(--surface); }
[role='alert'] { padding: 8px 12px; border-color: currentcolor; }
.frame { min-height: 200px; overflow: clip; }
.frame > p { padding: 40px; text-align: center; }
table { width: 100%; border-spacing: 0; white-space: nowrap; font-variant-numeric: tabular-nums; }
th, td { padding: 8px 12px; border-bottom: 1px solid var(--line); text-align: start; }
th { padding-block: 4px; background: var(--sunken); }
th:has(input) { width: 0; }
tbody tr:last-child td { border: 0; }
tbody tr:has(:checked) { background: var(--tint); }
thead[data-affixed] { box-shadow: var(--shadow); }
.number { text-align: end; }
.group { text-align: center; }
th button { min-height: 28px; padding: 0; border: 0; background: none; }
th button::after { content: ' ↕' / ''; color: var(--muted); }
[aria-sort='ascending'] button::after { content: ' ↑' / ''; color: var(--accent); }
[aria-sort='descending'] button::after { content: ' ↓' / ''; color: var(--accent); }
@media (width < 1000px) { .frame { overflow: auto; } }
</style>
