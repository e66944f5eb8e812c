import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import process from 'node:process'
import { chromium } from 'playwright'

const SETTINGS = ['KNACK_CHROMIUM', 'CHROME_PATH']
const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome']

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

/** The path of a Chromium: the one a setting names, else one on PATH, else Playwright's own if it is installed. */
export function findChromium() {
  const setting = SETTINGS.find(name => process.env[name])
  if (!setting) return findOnPath(...NAMES) ?? [chromium.executablePath()].find(isProgram)

  const value = process.env[setting]
  const path = isProgram(value) ? value : findOnPath(value)
  if (!path) throw new Error(`${setting} is "${value}", which is not a program. Point it at Chromium, or unset it.`)
  return path
}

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
