import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import process from 'node:process'
import { chromium } from 'playwright'

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome']

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The full path of the first of these programs that is on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const suffix = process.platform === 'win32' ? '.exe' : ''
  return names.flatMap(name => folders.map(folder => join(folder, name + suffix))).find(isProgram)
}

/** The program that the first of these environment variables names, if one is set. */
function findBySetting(...settings) {
  const setting = settings.find(name => process.env[name])
  if (!setting) return

  const value = process.env[setting]
  const path = isProgram(value) ? value : findOnPath(value)
  if (!path) throw new Error(`${setting} is "${value}", which is not a program. Point it at the browser, or unset it.`)
  return path
}

/** The path of a Chromium: the one a setting names, else one on PATH, else Playwright's own if it is installed. */
function findChromium() {
  return findBySetting('KNACK_CHROMIUM', 'CHROME_PATH')
    ?? findOnPath(...CHROMIUM_NAMES)
    ?? [chromium.executablePath()].find(isProgram)
}

// Not plain `firefox`: on Ubuntu that is a stub or a snap, which cannot read the driver's profile.
export const findFirefox = () => findBySetting('KNACK_FIREFOX') ?? findOnPath('firefox-esr')
export const findWebKitDriver = () => findOnPath('WebKitWebDriver')
export const findXvfb = () => findOnPath('Xvfb')

/** For each engine, the Debian packages that hold the programs it needs. */
const NEEDS = {
  chromium: { chromium: findChromium },
  firefox: { 'firefox-esr': findFirefox },
  webkit: { 'webkit2gtk-driver': findWebKitDriver, 'xvfb': findXvfb },
}

export const ENGINES = Object.keys(NEEDS)

/** The Debian packages that this machine lacks to run an engine. */
export const missingPackages = engine =>
  Object.entries(NEEDS[engine]).filter(([, find]) => !find()).map(([name]) => name)

export const isInstalled = engine => missingPackages(engine).length === 0

/** Options for Playwright's `chromium.launch`. */
export function chromiumLaunchOptions() {
  return {
    executablePath: findChromium(),
    // Playwright hides scrollbars, but they take room and receive presses in the browsers people use.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--disable-smooth-scrolling',
      '--disable-sync',
      '--no-first-run',
    ],
  }
}
