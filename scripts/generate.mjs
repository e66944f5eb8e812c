// Writes the files that follow from others. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { apiSnapshot } from './generate/apiSnapshot.mjs'
import { apiTables } from './generate/apiTables.mjs'
import { entries } from './generate/entries.mjs'

const isCheck = process.argv.includes('--check')

for (const generator of [entries, apiTables, apiSnapshot]) {
  for (const [path, text] of Object.entries(await generator())) {
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue
    if (isCheck) {
      console.error(`${path} is stale. Run: npm run generate`)
      process.exitCode = 1
    }
    else {
      writeFileSync(path, text)
      console.log(`wrote ${path}`)
    }
  }
}
