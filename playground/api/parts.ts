import { isPositiveInteger, refuse, type Reply, type Route } from './route'

const kinds = ['Hex bolt', 'Wing nut', 'Washer', 'Hinge', 'Bracket', 'Rivet', 'Hook']
const materials = ['Steel', 'Brass', 'Nylon']

const catalogue = Array.from({ length: 41 }, (_, index) => ({
  id: index + 1,
  name: `${kinds[index % kinds.length]} ${4 + 2 * Math.floor(index / kinds.length)} mm`,
  material: materials[index % materials.length],
  price: (15 + ((index * 37) % 240)) / 100,
  stock: { shop: (index * 5) % 8 * 6, depot: 20 + ((index * 130) % 870) },
}))

const sortValues = new Map<string, (part: (typeof catalogue)[number]) => string | number>([
  ['name', (part) => part.name],
  ['price', (part) => part.price],
  ['stock.shop', (part) => part.stock.shop],
  ['stock.depot', (part) => part.stock.depot],
])
const { compare } = new Intl.Collator('en', { numeric: true })

let remaining = catalogue

function list(query: URLSearchParams): Reply {
  const page = Number(query.get('page') ?? 1)
  const pageSize = Number(query.get('pageSize') ?? 10)
  if (![page, pageSize].every(isPositiveInteger)) {
    return refuse(400, '"page" and "pageSize" must be whole numbers from 1 up.')
  }
  const key = query.get('key')
  const valueOf = key ? sortValues.get(key) : () => 0
  if (!valueOf) return refuse(400, `"key" must be one of ${[...sortValues.keys()].join(', ')}.`)

  const name = query.get('name')?.toLowerCase() ?? ''
  const material = query.get('material')
  const direction = query.get('order') === 'desc' ? -1 : 1
  const matches = remaining
    .filter((part) => part.name.toLowerCase().includes(name) && (!material || part.material === material))
    .map((part) => ({ part, value: valueOf(part) }))
    .sort((a, b) => direction * (typeof a.value === 'string'
      ? compare(a.value, `${b.value}`)
      : a.value - Number(b.value)))
    .map(({ part }) => part)
  return { status: 200, json: { rows: matches.slice((page - 1) * pageSize, page * pageSize), total: matches.length } }
}

function remove(ids: string | null): Reply {
  const doomed = (ids ?? '').split(',').map(Number)
  if (!doomed.every(isPositiveInteger)) return refuse(400, '"ids" must list the parts to delete, such as 1,2.')
  const before = remaining.length
  remaining = remaining.filter(({ id }) => !doomed.includes(id))
  return { status: 200, json: { deleted: before - remaining.length } }
}

/**
 * GET /api/parts?page=1&pageSize=10&key=price&order=desc&name=bolt&material=Steel gives a page of parts.
 * DELETE ?ids=1,2 deletes some, and PUT restores them all. With `fail=true` it acts out an outage.
 */
export const parts: Route = ({ searchParams }, method) => {
  if (searchParams.get('fail') === 'true') return refuse(503, 'The parts service is unavailable.')
  if (method === 'GET') return list(searchParams)
  if (method === 'DELETE') return remove(searchParams.get('ids'))
  if (method !== 'PUT') return refuse(405, `The parts take GET, DELETE or PUT, not ${method}.`)
  remaining = catalogue
  return { status: 200, json: { total: remaining.length } }
}
