import { isPositiveInteger, refuse, type Route } from './route'

const PAGE_SIZE = 12
const tones = ['Bright', 'Dusty', 'Deep', 'Misty', 'Pale', 'Smoky', 'Soft', 'Warm']
const hues = ['amber', 'coral', 'indigo', 'jade', 'lilac', 'ochre', 'olive', 'rose', 'slate', 'teal']
const paints = hues.flatMap((hue) => tones.map((tone) => `${tone} ${hue}`))
  .map((name, index) => ({ id: index + 1, name }))

/** GET /api/colours?q=rose&page=1 gives a page of paint colours. With `fail=true` it acts out an outage. */
export const colours: Route = ({ searchParams }, method) => {
  if (method !== 'GET') return refuse(405, `The colours take GET, not ${method}.`)
  if (searchParams.get('fail') === 'true') return refuse(503, 'The colour service is unavailable.')
  const page = Number(searchParams.get('page') ?? 1)
  if (!isPositiveInteger(page)) return refuse(400, '"page" must be a whole number from 1 up.')

  const query = (searchParams.get('q') ?? '').trim().toLowerCase()
  const matches = paints.filter(({ name }) => name.toLowerCase().includes(query))
  const end = page * PAGE_SIZE
  return { status: 200, json: { options: matches.slice(end - PAGE_SIZE, end), hasMore: end < matches.length } }
}
