// Makes sure the tests have their browsers: finds them, else installs them, else says what to do.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { ENGINES, findOnPath, isInstalled, missingPackages } from './browser.mjs'

const ADVICE = `The tests need Chromium or Chrome. None was found, and installing one failed.
Do one of these, then run npm test again:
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

/** Chromium, and the other engines if all tests are to run or the arguments name them as projects. */
function wantedEngines() {
  const args = process.argv.slice(2).join(' ')
  const isNamed = engine => new RegExp(`--project[= ]${engine}`).test(args)
  return ENGINES.filter(engine => engine === 'chromium' || process.env.KNACK_THOROUGH || isNamed(engine))
}

try {
  const engines = wantedEngines()
  installDebianPackages(engines.flatMap(missingPackages))
  if (!isInstalled('chromium')) installPlaywrightBuild()
  if (!isInstalled('chromium')) throw new Error(ADVICE)
  const missing = engines.filter(engine => !isInstalled(engine))
  if (missing.length > 0) {
    throw new Error(`These tests need ${missing.join(' and ')}, which could not be found or installed. `
      + `On Debian: sudo apt-get install ${missing.flatMap(missingPackages).join(' ')}`)
  }
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
