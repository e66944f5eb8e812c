// Runs the quick tests, or with KNACK_THOROUGH all of them. Arguments go to Vitest, where --project picks other parts.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'

const QUICK = ['--project=chromium', '--project=node']

function run(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

const given = process.argv.slice(2)
const isQuick = !process.env.KNACK_THOROUGH && !given.some(arg => arg.startsWith('--project'))
const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')

run('scripts/ensure-browser.mjs', ...given)
run(vitest, 'run', ...isQuick ? QUICK : [], ...given)
