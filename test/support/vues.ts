import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Alias } from 'vite'

const require = createRequire(import.meta.url)

/** The file of one of Vue's own packages, at the version that belongs to the Vue installed under this name. */
function partOf(vue: string, part: string, build: string): Alias {
  const manifest = createRequire(require.resolve(vue)).resolve(`@vue/${part}/package.json`)
  return { find: new RegExp(`^@vue/${part}$`), replacement: join(dirname(manifest), `dist/${part}.${build}.js`) }
}

/** Gives the Vue installed under this name, with its template compiler, to our code and to every library. */
export function aliasesFor(vue: string): Alias[] {
  return [
    { find: /^vue$/, replacement: `${vue}/dist/vue.esm-bundler.js` },
    { find: /^vue\/server-renderer$/, replacement: `${vue}/server-renderer` },
    partOf(vue, 'server-renderer', 'esm-bundler'),
    // Vitest forces the CommonJS build of compiler-core, which warns when the ES build of compiler-dom calls it.
    partOf(vue, 'compiler-dom', 'cjs'),
  ]
}

/** The compiler of `.vue` files that belongs to the Vue installed under this name. */
export function compilerFor(vue: string): typeof import('vue/compiler-sfc') {
  return require(`${vue}/compiler-sfc`)
}
