import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import importX from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Each folder imports only from itself and from those before it. */
const LAYERS = ['core', 'composables', 'components', 'services', 'directives', 'src']
const OUTSIDE = ['playground', 'test', 'bench', 'docs', 'scripts']

const oneWayImports = LAYERS.map((layer, index) => ({
  files: [`${layer}/**`],
  rules: {
    '@typescript-eslint/explicit-module-boundary-types': 'error',
    'no-restricted-imports': ['error', {
      patterns: [
        {
          regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), ...OUTSIDE].join('|')})(/|$)|^vue-knack`,
          message: `Imports run one way: ${LAYERS.join(' < ')}.`,
        },
        ...layer === 'core' ? [{ regex: '^(vue$|vue/|@vue/|@vueuse/)', message: 'core/ is plain DOM.' }] : [],
      ],
    }],
    'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({
      property,
      message: 'Text stays text.',
    }))],
  },
}))

const noImportCircles = {
  files: LAYERS.map(layer => `${layer}/**/*.ts`),
  plugins: { 'import-x': importX },
  settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createTypeScriptImportResolver()] },
  rules: {
    'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    // A type written as `import('./x').X` would hide a circle from that rule.
    '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: true }],
  },
}

export default [
  { ignores: ['**/dist', '**/.nuxt', '**/.output', '**/.vitepress/cache'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  ...vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker knows the names better, auto-imports included.
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off', 'vue/no-v-html': 'error' },
  },
  {
    plugins: { '@stylistic': stylistic },
    rules: {
      '@stylistic/max-len': ['error', { code: 120 }],
      'no-multi-assign': 'error',
      'no-return-assign': ['error', 'always'],
    },
  },
  // A fixture writes what it has seen into the object that its test gives it.
  { files: ['test/**/*.vue'], rules: { 'vue/no-mutating-props': 'off' } },
  ...oneWayImports,
  noImportCircles,
]
