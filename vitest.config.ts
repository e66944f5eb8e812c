import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumLaunchOptions, isInstalled } from './scripts/browser.mjs'
import { launchFirefox } from './test/support/firefox.ts'
import { perform, provider } from './test/support/provider.ts'
import { launchWebKit } from './test/support/webkit.ts'

/** The files of test/browser that Firefox and WebKit run too. Chromium runs them all. */
const inEveryEngine = [
  'affix-*',
  'click-outside-*',
  'infinite-scroll-*',
  'input',
  'resize',
  'z-index',
  // CI has no time for these.
  ...process.env.KNACK_THOROUGH ? ['layer', 'loading-mask', 'message', 'message-box', 'page-fullscreen', 'popper', 'select'] : [],
].map(name => `test/browser/${name}.test.ts`)

const viewport = { width: 1000, height: 700 }
const library = { find: /^vue-knack$/, replacement: fileURLToPath(new URL('src/index.ts', import.meta.url)) }
const vueWithCompiler = { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }
// Vitest forces the CommonJS build of compiler-core, which warns when the ES build of compiler-dom calls it.
const matchingCompiler = { find: /^@vue\/compiler-dom$/, replacement: '@vue/compiler-dom/dist/compiler-dom.cjs.js' }

const chromium = playwright({ launchOptions: chromiumLaunchOptions(), contextOptions: { viewport } })
const otherEngines = Object.entries({ firefox: launchFirefox, webkit: launchWebKit })
  .filter(([name]) => isInstalled(name))
  .map(([name, launch]) => ({
    name,
    browser: name,
    provider: provider(name, () => launch(viewport)),
    include: inEveryEngine,
    // These have one mouse and one focus, where Chromium has them for each page.
    fileParallelism: false,
  }))

/** For the tests that build and start whole apps. They run two at a time, after the browser tests. */
const slow = { maxWorkers: 2, sequence: { groupOrder: 2 }, testTimeout: 300_000, hookTimeout: 360_000 }

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [vue()],
        resolve: { alias: [library, vueWithCompiler, matchingCompiler] },
        define: { 'process.env.NODE_ENV': '"test"' },
        // A dependency that Vite discovers in mid-run reloads the page under the tests.
        optimizeDeps: { include: ['vue', 'vue/server-renderer', '@vue/test-utils', 'element-plus', 'fast-check', 'axe-core', '@floating-ui/dom'] },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          setupFiles: ['test/support/setup.ts'],
          // The tests mostly wait for frames, so the engines run side by side, and Chromium in two pages.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            ui: false,
            screenshotFailures: false,
            viewport,
            instances: [{ browser: 'chromium', name: 'chromium', provider: chromium }, ...otherEngines],
            commands: { perform },
          },
        },
      },
      {
        resolve: { alias: [library] },
        test: { name: 'node', include: ['test/node/**/*.test.ts'] },
      },
      { resolve: { alias: [library] }, test: { ...slow, name: 'e2e', include: ['test/e2e/**/*.test.ts'] } },
      { test: { ...slow, name: 'package', include: ['test/package/**/*.test.ts'], globalSetup: ['test/package/pack.ts'] } },
      { test: { ...slow, name: 'workshop', include: ['test/workshop/**/*.test.ts'] } },
    ],
  },
})
