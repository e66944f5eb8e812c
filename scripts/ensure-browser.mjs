// Makes sure the tests have a Chromium: finds one, else installs one, else says what to do.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { findChromium, findOnPath } from './browser.mjs'

const ADVICE = `The tests need Chromium or Chrome. None was found, and installing one failed. Do one of these, then run npm test again:
  - on Debian: sudo apt-get install chromium
  - anywhere: npx playwright install --with-deps chromium
  - name a browser you have: KNACK_CHROMIUM=/path/to/chrome npm test`

function run(command, ...args) {
  console.log(`> ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0
}

function installDebianPackage() {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return
  if (run('apt-get', 'update')) run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium')
}

function installPlaywrightBuild() {
  const folder = dirname(createRequire(import.meta.url).resolve('playwright/package.json'))
  run(process.execPath, join(folder, 'cli.js'), 'install', '--no-shell', 'chromium')
}

try {
  if (!findChromium()) installDebianPackage()
  if (!findChromium()) installPlaywrightBuild()
  if (!findChromium()) throw new Error(ADVICE)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
