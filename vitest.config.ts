import { fileURLToPath } from 'node:url'
import vuePlugin from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import type { Alias } from 'vite'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import type { BrowserInstanceOption } from 'vitest/node'
import { chromiumLaunchOptions, isInstalled } from './scripts/browser.mjs'
import { launchFirefox } from './test/support/firefox.ts'
import { heldPictures } from './test/support/held-picture.ts'
import { perform, provider } from './test/support/provider.ts'
import { aliasesFor, compilerFor } from './test/support/vues.ts'
import { launchWebKit } from './test/support/webkit.ts'

const viewport = { width: 1000, height: 700 }
const source = (file: string) => fileURLToPath(new URL(`src/${file}.ts`, import.meta.url))
const library = [
  { find: /^vue-knack$/, replacement: source('index') },
  ...['vapor', 'element', 'labels'].map(name => ({ find: `vue-knack/${name}`, replacement: source(name) })),
]

/** The projects of a stage run side by side, since browser tests mostly wait for frames. The stages run in turn. */
const STAGES = { engines: 1, otherVues: 2, wholeApps: 3 }

/** The files that run on the other Vues too: the core behaviours, layers and services, less those of layout alone. */
const ON_EVERY_VUE = [
  'affix-api', 'affix-options', 'click-outside*', 'infinite-scroll-{api,loading}', 'resize*', 'z-index', 'layer',
  'page-fullscreen', 'loading', 'loading-mask', 'message', 'message-box', 'services*', 'plugin', 'platform*',
].map(name => `test/browser/${name}.test.ts`)

/** Long files that are about Vue's and Element's ways, and not an engine's. */
const IN_CHROMIUM_ALONE = [
  'platform-failures', 'element-{adapters,popups,templates}', 'infinite-scroll-element',
].map(name => `test/browser/${name}.test.ts`)

/** A dependency that Vite discovers in mid-run reloads the page under the tests. */
const DEPENDENCIES = [
  'vue', 'vue/server-renderer', '@vue/test-utils', '@vueuse/core', '@floating-ui/dom',
  'element-plus', 'element-plus/es/locale/lang/zh-cn',
  'vue-router', 'pinia', 'vue-i18n', '@tanstack/vue-virtual', 'd3-zoom', 'd3-selection',
  'fast-check', 'axe-core',
]

/** Each test file loads the library anew, which as some 300 modules takes a second. The long run bundles it first. */
const PREBUNDLED = process.env.KNACK_THOROUGH ? ['vue-knack', 'vue-knack/vapor', 'vue-knack/element'] : []

function inChromium(name: string): BrowserInstanceOption {
  const options = { launchOptions: chromiumLaunchOptions(), contextOptions: { viewport } }
  return { name, browser: 'chromium', provider: playwright(options) }
}

const otherEngines = Object.entries({ firefox: launchFirefox, webkit: launchWebKit })
  .filter(([name]) => isInstalled(name))
  .map(([name, launch]) => ({
    name,
    browser: name,
    provider: provider(name, () => launch(viewport)),
    // These have one mouse and one focus, where Chromium has them for each page.
    fileParallelism: false,
    exclude: IN_CHROMIUM_ALONE,
  }))

interface BrowserProject {
  name: string
  include: string[]
  /** The name under which its Vue is installed. */
  vue?: string
  /** The start of the versions that test/versions.test.ts must find running. */
  versions: { vue: string, vueUse: string, isCompat?: boolean }
  alias?: Alias[]
  instances?: BrowserInstanceOption[]
  stage?: number
}

function browserProject(project: BrowserProject): TestProjectInlineConfiguration {
  const { name, include, versions, vue = 'vue', alias = [], stage = STAGES.otherVues } = project
  return {
    plugins: [vuePlugin({ compiler: compilerFor(vue) }), heldPictures()],
    resolve: { alias: [...library, ...alias, ...aliasesFor(vue)] },
    define: { 'process.env.NODE_ENV': '"test"' },
    optimizeDeps: { include: [...DEPENDENCIES, ...PREBUNDLED], force: PREBUNDLED.length > 0 },
    test: {
      name: `browser-${name}`,
      include: [...include, 'test/versions.test.ts'],
      provide: { versions },
      setupFiles: ['test/support/setup.ts'],
      maxWorkers: 2,
      // Three engines may share two cores.
      expect: { poll: { timeout: 4000 } },
      sequence: { groupOrder: stage },
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        viewport,
        instances: project.instances ?? [inChromium(name)],
        commands: { perform },
      },
    },
  }
}

/** For the tests that build and start whole apps. */
const slow = { maxWorkers: 2, sequence: { groupOrder: STAGES.wholeApps }, testTimeout: 300_000, hookTimeout: 360_000 }
const folder = (name: string) => ({ name, include: [`test/${name}/**/*.test.ts`] })

export default defineConfig({
  test: {
    projects: [
      browserProject({
        ...folder('browser'),
        name: 'engines',
        versions: { vue: '3.5.', vueUse: '14' },
        instances: [inChromium('chromium'), ...otherEngines],
        stage: STAGES.engines,
      }),
      browserProject({
        name: 'vue-3.5.0',
        include: ON_EVERY_VUE,
        vue: 'vue-3.5.0',
        versions: { vue: '3.5.0', vueUse: '14' },
      }),
      browserProject({
        name: 'vue-3.6',
        include: ON_EVERY_VUE,
        vue: 'vue-3.6',
        versions: { vue: '3.6.', vueUse: '15' },
        alias: [{ find: /^@vueuse\/core$/, replacement: 'vueuse-15' }],
      }),
      browserProject({ ...folder('vapor'), vue: 'vue-3.6', versions: { vue: '3.6.', vueUse: '14' } }),
      browserProject({
        ...folder('compat'),
        versions: { vue: '3.5.', vueUse: '14', isCompat: true },
        alias: [{ find: /^vue$/, replacement: '@vue/compat/dist/vue.esm-bundler.js' }],
      }),
      { resolve: { alias: library }, test: folder('node') },
      { resolve: { alias: library }, test: { ...slow, ...folder('e2e') } },
      { test: { ...slow, ...folder('package'), globalSetup: ['test/package/pack.ts'] } },
      { test: { ...slow, ...folder('workshop') } },
    ],
  },
})
