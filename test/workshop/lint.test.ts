import { writeFileSync } from 'node:fs'
import type { ESLint } from 'eslint'
import { afterAll, expect, test } from 'vitest'
import { copyCheckout } from './copy'

const copy = copyCheckout()
afterAll(copy.remove)

const FILES = {
  'core/value.ts': `import { other } from './otherValue'\nexport const value = (): unknown => other`,
  'core/otherValue.ts': `import { value } from './value'\nexport const other = (): unknown => value`,
  'composables/whole.ts': `import type { Part } from './part'\nexport type Whole = Part[]`,
  'composables/part.ts': `export type { Part } from './detail'`,
  'composables/detail.ts': `import type { Whole } from './whole'\nexport interface Part { whole: Whole }`,
  'services/inline.ts': `export type Inline = import('../composables/whole').Whole`,
  'services/outside.ts': `import type { Whole } from '../composables/whole'\nexport type Outside = Whole[]`,
}

test('ESLint refuses a circle of imports, of values or of types, and no file outside it', async () => {
  for (const [file, text] of Object.entries(FILES)) writeFileSync(copy.path(file), text)
  const { printed } = await copy.sh(`node_modules/.bin/eslint --format json ${Object.keys(FILES).join(' ')}`)
  const results: ESLint.LintResult[] = JSON.parse(printed)
  const broken = results.map(({ filePath, messages }) => [filePath.split('/').at(-1), messages.map(m => m.ruleId)])
  expect(Object.fromEntries(broken)).toEqual({
    'value.ts': ['import-x/no-cycle'],
    'otherValue.ts': ['import-x/no-cycle'],
    'whole.ts': ['import-x/no-cycle'],
    'part.ts': ['import-x/no-cycle'],
    'detail.ts': ['import-x/no-cycle'],
    'inline.ts': ['@typescript-eslint/consistent-type-imports'],
    'outside.ts': [],
  })
})
