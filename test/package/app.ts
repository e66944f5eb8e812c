import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { inject } from 'vitest'

const OF_THE_RUNNER = /^(VITEST|(NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/
const OF_THE_SCRIPT = /^npm_(package|lifecycle|config_local_prefix$)/

/** The environment of a user's shell: nothing of the test runner, or of the npm script that started it. */
export const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) =>
  !OF_THE_RUNNER.test(name) && !OF_THE_SCRIPT.test(name)))

/** A tool of the checkout, to run in an app. */
export const tool = (name: string) => resolve('node_modules/.bin', name)

const versionOf = (name: string) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version

/** A package at the version that the checkout has locked. */
export const locked = (name: string) => `${name}@${versionOf(name)}`

function appAt(root: string) {
  return {
    root,
    write(files: Record<string, string>) {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(root, path)), { recursive: true })
        writeFileSync(join(root, path), text)
      }
    },
    /** Resolves with what the command printed, or rejects with it. */
    run: (command: string, ...args: string[]) =>
      promisify(execFile)(command, args, { cwd: root, env: userEnv, maxBuffer: 1e8 }).then(
        ({ stdout }) => stdout,
        error => Promise.reject(new Error(error.message + error.stdout)),
      ),
  }
}

/** Makes a user's project outside the checkout, and installs the packed package in it along with `packages`. */
export async function createApp(packages = [locked('vue')], source = inject('tarball')) {
  const app = appAt(mkdtempSync(join(dirname(inject('tarball')), 'app-')))
  app.write({ 'package.json': JSON.stringify({ private: true, type: 'module' }) })
  await app.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...packages)
  return app
}

const SHARED = {
  locked: () => ['vue', '@vue/test-utils', 'element-plus', 'vue-router', 'vue-i18n'].map(locked),
  oldest: () => [`vue@${versionOf('vue-3.5.0')}`, locked('@vue/test-utils')],
  next: () => [`vue@${versionOf('vue-3.6')}`],
}

/** A project of its own, inside an app that is installed once for all test files, with one of three Vues. */
export async function sharedApp(vue: keyof typeof SHARED = 'locked') {
  const installed = join(dirname(inject('tarball')), vue)
  if (!existsSync(installed)) {
    const { root } = await createApp(SHARED[vue]())
    // Another test file may have been quicker.
    await rename(root, installed).catch(error => existsSync(installed) || Promise.reject(error))
  }
  return appAt(mkdtempSync(join(installed, 'project-')))
}

export type App = Awaited<ReturnType<typeof createApp>>
