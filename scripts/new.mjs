// Starts a feature from the templates: npm run new -- long-press
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { spellingsOf, whyNot } from './new/name.mjs'

/** Each template, and where it goes. */
const FILES = {
  composable: 'composables/use__Pascal__.ts',
  directive: 'directives/v__Pascal__.ts',
  test: 'test/browser/__kebab__.test.ts',
  demo: 'playground/demos/__kebab__-basic.vue',
  page: 'docs/__kebab__.md',
}

function refuse(reason) {
  console.error(`${reason} Nothing was written.`)
  process.exit(1)
}

const [name, ...rest] = process.argv.slice(2)
if (!name || rest.length) refuse('Give one name, as in: npm run new -- long-press.')
const features = JSON.parse(readFileSync('features.json', 'utf8'))
const reason = whyNot(name, features)
if (reason) refuse(reason)

const fill = text => text.replace(/__(kebab|Pascal|Title)__/g, (_, spelling) => spellingsOf(name)[spelling])
const taken = Object.values(FILES).map(fill).find(existsSync)
if (taken) refuse(`${taken} already exists.`)

for (const [template, path] of Object.entries(FILES)) {
  writeFileSync(fill(path), fill(readFileSync(`scripts/new/templates/${template}.txt`, 'utf8')))
  console.log(`wrote ${fill(path)}`)
}
features[name] = [FILES.composable, FILES.directive].map(path => fill(path).replace('.ts', ''))
const lines = Object.entries(features).map(([key, paths]) => `  "${key}": ["${paths.join('", "')}"]`)
writeFileSync('features.json', `{\n${lines.join(',\n')}\n}\n`)
execFileSync(process.execPath, ['scripts/generate.mjs'], { stdio: 'inherit' })
console.log(`\nPut the behaviour in ${fill(FILES.composable)}. Try it with: npm run dev`)
