import { isPositiveInteger, refuse, type Route } from './route'

const PAGE_SIZE = 8
const places = [
  'Alder Ridge', 'Heron Marsh', 'Copper Canyon', 'Lantern Bay', 'Juniper Pass', 'Otter Lake', 'Fern Valley',
]
const shapes = ['loop', 'circuit', 'crossing', 'sunrise route', 'long way round']
const activities = ['Hiking', 'Cycling', 'Running']

const trails = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  name: `${places[index % places.length]} ${shapes[index % shapes.length]}`,
  activity: activities[index % activities.length],
  km: 4 + ((index * 7) % 23),
  climb: 60 + ((index * 130) % 870),
}))

/** GET /api/feed?page=1&activity=Hiking gives a page of trails. With `fail=true` it acts out an outage. */
export const feed: Route = ({ searchParams }, method) => {
  if (method !== 'GET') return refuse(405, `The feed takes GET, not ${method}.`)
  if (searchParams.get('fail') === 'true') return refuse(503, 'The trail service is unavailable.')
  const page = Number(searchParams.get('page') ?? 1)
  if (!isPositiveInteger(page)) return refuse(400, '"page" must be a whole number from 1 up.')
  const activity = searchParams.get('activity')
  if (activity && !activities.includes(activity)) {
    return refuse(400, `"activity" must be one of ${activities.join(', ')}.`)
  }

  const matches = activity ? trails.filter((trail) => trail.activity === activity) : trails
  const end = page * PAGE_SIZE
  return { status: 200, json: { items: matches.slice(end - PAGE_SIZE, end), hasMore: end < matches.length } }
}
