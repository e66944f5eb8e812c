import { resolve } from 'node:path'

const GUARD = resolve('src/isDevelopment.ts')
const MODE_TEST = /process\.env\.NODE_ENV ([!=])== ["']production["']/g

/**
 * A Rollup plugin that lets the ES modules run where there is no `process`. Each test of the mode stays in place behind
 * its guard, since only that makes every bundler drop the warnings from a production build.
 */
export const guardMode = {
  name: 'guard-mode',
  transform(code: string, id: string): string | undefined {
    if (resolve(id) === GUARD || !code.includes('process.env')) return
    if (/^(?!\s*(\/\/|\/?\*)).*process\.env/m.test(code.replace(MODE_TEST, ''))) {
      throw new Error(`${id} reads process.env. Only a comparison of NODE_ENV with 'production' works in a browser.`)
    }
    const guarded = code.replace(MODE_TEST, (test, sign) =>
      sign === '!' ? `(_isDevelopment && ${test})` : `(!_isDevelopment || ${test})`)
    return `import { isDevelopment as _isDevelopment } from ${JSON.stringify(GUARD)};\n${guarded}`
  },
}
