import { LIBRARIES, ratioOf } from './report.mjs'

const WIDTH = 720
const LEFT = 100
const BAR = 18
// The chart has its own background: a page's theme need not be the one that an image is told of.
const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1f2328 } .title { font-weight: 600; font-size: 13px }
.paper { fill: #fff } .knack { fill: #12805c } .peer { fill: #9aa4af } line { stroke: #57606a }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .paper { fill: #161b22 }
  .knack { fill: #3fcf98 } .peer { fill: #6e7a87 } line { stroke: #aab4be }
}`

/** An SVG with one group of bars for each workload, as multiples of the floor. */
export function drawChart(results) {
  const librariesOf = base => Object.keys(LIBRARIES).filter(library => base[library])
  const most = Math.max(2, ...results.flatMap(({ base }) => librariesOf(base).map(library => ratioOf(base, library))))
  const xOf = ratio => Math.round(LEFT + ratio / most * (WIDTH - LEFT - 60))
  const heading = 'Main-thread time as a multiple of plain DOM\'s; shorter is better. The line marks 1.'
  const parts = [`<text x="16" y="24">${heading}</text>`]
  let y = 32

  for (const { title, base } of results) {
    const escaped = title.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    parts.push(`<text class="title" x="16" y="${y + 22}">${escaped}</text>`)
    y += 30
    const top = y
    for (const library of librariesOf(base)) {
      const ratio = ratioOf(base, library)
      parts.push(
        `<text x="${LEFT - 8}" y="${y + 12}" text-anchor="end">${LIBRARIES[library]}</text>`,
        `<rect class="${library === 'knack' ? 'knack' : 'peer'}" x="${LEFT}" y="${y + 1}" `
          + `width="${xOf(ratio) - LEFT}" height="${BAR - 4}"/>`,
        `<text x="${xOf(Math.max(ratio, 1)) + 6}" y="${y + 12}">${ratio.toFixed(2)}</text>`,
      )
      y += BAR
    }
    parts.push(`<line x1="${xOf(1)}" x2="${xOf(1)}" y1="${top - 2}" y2="${y}"/>`)
  }

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}"
  viewBox="0 0 ${WIDTH} ${y + 16}" role="img">
<title>${heading}</title>
<style>${STYLE}</style>
<rect class="paper" width="100%" height="100%" rx="8"/>
${parts.join('\n')}
</svg>
`
}
