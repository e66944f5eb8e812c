import { defineAsyncComponent, type Component } from 'vue'

const loaders = import.meta.glob<Component>('../demos/*.vue', { import: 'default' })
const sources = import.meta.glob<string>('../demos/*.vue', { import: 'default', query: '?raw', eager: true })
const highlighters = import.meta.glob<Token[][]>('../demos/*.vue', { import: 'default', query: '?tokens' })

export interface Token { content: string, style: Record<string, string> }

const HEADING = /^<!--\s*(\S.*)\r?\n\s*(\S.*?)\s*-->\s*/

export const demos = Object.entries(sources).map(([path, file]) => {
  const name = path.slice('../demos/'.length, -'.vue'.length)
  const heading = HEADING.exec(file)
  if (!heading) throw new Error(`${name}.vue must open with a comment of two lines: a title, then a description.`)
  return {
    name,
    feature: name.split('-').slice(0, -1).join(' '),
    title: heading[1],
    description: heading[2],
    source: file.slice(heading[0].length),
    highlight: highlighters[path],
    // Together, so that the page is whole once the demo shows.
    component: defineAsyncComponent(async () => (await Promise.all([loaders[path](), highlighters[path]()]))[0]),
  }
})

export const features = [...new Set(demos.map((demo) => demo.feature))].map((name) => ({
  name,
  demos: demos.filter((demo) => demo.feature === name),
}))
