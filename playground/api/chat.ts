import { isPositiveInteger, refuse, type Reply, type Route } from './route'

const PAGE_SIZE = 12
const docks = ['North Quay', 'the east depot', 'Harbour Road', 'the cold store', 'Mill Lane']

const history = Array.from({ length: 20 }, (_, index) => [
  { from: 'Dispatch', text: `Load ${410 + index} is ready at ${docks[index % docks.length]}. Can you take it?` },
  { from: 'You', text: `Yes, I can be there in ${10 + ((index * 7) % 35)} minutes.` },
  { from: 'Warehouse', text: `${2 + (index % 6)} pallets are waiting at door ${1 + (index % 4)}.` },
])
  .flat()
  .map((message, index) => ({ id: index + 1, ...message }))

let lastId = history.length

function older(before: number): Reply {
  if (!isPositiveInteger(before)) return refuse(400, '"before" must be the id of a message.')
  const earlier = history.filter(({ id }) => id < before)
  return { status: 200, json: { items: earlier.slice(-PAGE_SIZE), hasMore: earlier.length > PAGE_SIZE } }
}

// What is sent is not kept, so every visit starts from the same history.
function send(body: unknown): Reply {
  const text = (body as { text?: unknown } | null | undefined)?.text
  if (typeof text !== 'string' || !text.trim()) return refuse(400, 'A message needs some text.')
  return { status: 201, json: { id: ++lastId, from: 'You', text: text.trim() } }
}

/** GET /api/chat?before=id gives the messages before that one, or else the newest. POST { text } sends one. */
export const chat: Route = ({ searchParams }, method, body) => {
  if (method === 'GET') return older(Number(searchParams.get('before') || history.length + 1))
  if (method === 'POST') return send(body)
  return refuse(405, `The chat takes GET or POST, not ${method}.`)
}
