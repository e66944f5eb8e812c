// Makes sure the tests have their browsers: finds them, else installs them, else says what to do.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { ENGINES, findOnPath, isInstalled, missingPackages } from './browser.mjs'

const ADVICE = `The tests need Chromium or Chrome. None was found, and installing one failed. Do one of these, then run npm test again:
  - on Debian: sudo apt-get install chromium
  - anywhere: npx playwright install --with-deps chromium
  - name a browser you have: KNACK_CHROMIUM=/path/to/chrome npm test`

function run(command, ...args) {
  console.log(`> ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0
}

function installDebianPackages(packages) {
  if (!packages.length || process.getuid?.() !== 0 || !findOnPath('apt-get') || !run('apt-get', 'update')) return
  // One name that the distribution lacks would fail the call for all of them.
  const offered = packages.filter(name => spawnSync('apt-get', ['install', '--simulate', name]).status === 0)
  if (offered.length) run('apt-get', 'install', '-y', '--no-install-recommends', ...offered)
}

function installPlaywrightBuild() {
  const folder = dirname(createRequire(import.meta.url).resolve('playwright/package.json'))
  run(process.execPath, join(folder, 'cli.js'), 'install', '--no-shell', 'chromium')
}

function reportMissing(engines) {
  const names = engines.join(' and ')
  const remedy = `On Debian: sudo apt-get install ${engines.flatMap(missingPackages).join(' ')}`
  if (process.env.KNACK_ALL_ENGINES) throw new Error(`KNACK_ALL_ENGINES is set, but ${names} could not be installed. ${remedy}`)
  console.warn(`The tests will NOT run in ${names}, which could not be found or installed. ${remedy}`)
}

try {
  installDebianPackages(ENGINES.flatMap(missingPackages))
  if (!isInstalled('chromium')) installPlaywrightBuild()
  if (!isInstalled('chromium')) throw new Error(ADVICE)
  const missing = ENGINES.filter(engine => !isInstalled(engine))
  if (missing.length) reportMissing(missing)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
