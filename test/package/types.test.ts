import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sharedApp, tool } from './app'

const RIGHT = [
  '<p @click="$message.success({ message: \'Saved\', duration: 0 }).close()" />',
  '<p @click="$notify({ title: \'Done\', position: \'top-left\' })" />',
  '<p @click="$confirm(\'Delete?\', \'Files\', { type: \'warning\' }).then(run)" />',
  '<p @click="$prompt(\'Name\').then(({ value }) => takeNumber(value.length))" />',
  '<p v-affix />',
  '<p v-affix.bottom="20" />',
  '<p v-affix="{ offset: 8, target: \'main\', onChange: fixed => takeBoolean(fixed) }" />',
  '<svg v-resize.quiet="({ width }) => takeNumber(width)" />',
  '<p v-resize="{ handler: run, box: \'border-box\' }" />',
  '<p v-clickoutside.escape.focus="event => event.preventDefault()" />',
  '<p v-click-outside:[button]="run" />',
  '<p v-infinite-scroll.top="({ page }) => takeNumber(page)" />',
  '<p v-infinite-scroll="null" />',
  '<p v-loading.fullscreen.lock="true" />',
  '<p v-loading="{ loading: false, delay: 200 }" />',
  '<img v-pic-preview />',
  '<p v-pic-preview="{ images: [\'a.png\', { src: \'b.png\' }], onClose: index => takeNumber(index) }" />',
  '<KnackAffix v-slot="{ fixed }" :offset="8" @change="takeBoolean">{{ takeBoolean(fixed) }}</KnackAffix>',
  '<KnackPopper trigger="hover" placement="top-end" @update:open="takeBoolean" />',
  '<knack-affix position="bottom" @scroll="({ scrollTop }) => takeNumber(scrollTop)" />',
]

// Vue 3.5.0's own types cannot tell these.
const WRONG_MODIFIERS = [
  '<p v-affix.left />',
  '<p v-resize.loud="run" />',
  '<p v-click-outside.enter="run" />',
  '<p v-infinite-scroll.up="run" />',
]

const WRONG_VALUES = [
  '<p @click="$message({ message: \'Saved\', type: \'loud\' })" />',
  '<p @click="$confirm(\'Delete?\', \'Files\', { type: \'grave\' })" />',
  '<p v-affix="\'high\'" />',
  '<p v-affix="{ position: \'left\' }" />',
  '<p v-resize="3" />',
  '<p v-loading="{ delay: \'long\' }" />',
  '<img v-pic-preview="3" />',
  '<p v-resize="({ width }) => takeBoolean(width)" />',
  '<p v-clickoutside="{ escape: true }" />',
  '<p v-infinite-scroll="{ handler: run, distance: \'far\' }" />',
  '<KnackPopper placement="under" />',
  '<KnackAffix offset="high" />',
  '<KnackAffix @change="takeNumber" />',
  '<KnackAffix v-slot="{ fixed }">{{ takeNumber(fixed) }}</KnackAffix>',
]

const WRONG = [...WRONG_MODIFIERS, ...WRONG_VALUES]

const page = (imports: string, lines: string[]) => `<script setup lang="ts">
${imports}
defineProps<{
  run: () => void
  takeNumber: (value: number) => void
  takeBoolean: (value: boolean) => void
  button?: HTMLElement
}>()
</script>
<template>
${lines.join('\n')}
</template>
`

const IMPORTS = `import {
  KnackAffix, KnackPopper, vAffix, vClickOutside, vClickoutside, vInfiniteScroll, vResize,
} from 'vue-knack'`

const MAIN = `import { createApp } from 'vue'
import Knack from 'vue-knack'
createApp({}).use(Knack).use(Knack, { zIndex: 1 })`

const VAPOR_MAIN = `import { createApp } from 'vue'
import Knack, { useZIndex, vAffix } from 'vue-knack/vapor'
createApp({ setup: () => useZIndex() }).use(Knack, { zIndex: 1 })
vAffix(document.body, () => 20)
// @ts-expect-error: an offset is a number
vAffix(document.body, () => 'high')`

test.each([
  { title: 'alone', vue: 'locked', types: [], skipLibCheck: false, wrong: WRONG },
  { title: 'with the oldest Vue', vue: 'oldest', types: [], skipLibCheck: false, wrong: WRONG_VALUES },
  { title: 'with Vue 3.6', vue: 'next', types: [], skipLibCheck: false, wrong: WRONG },
  {
    title: 'beside Element Plus',
    vue: 'locked',
    types: ['element-plus/global'],
    skipLibCheck: true,
    wrong: [...WRONG, '<el-button size="vast" />'],
  },
] as const)('vue-tsc reports each wrong line of a template and no other, $title', async (setup) => {
  const { vue, types, skipLibCheck, wrong } = setup
  const app = await sharedApp(vue)
  const files: Record<string, string> = {
    'Registered.vue': page('', [...RIGHT, ...wrong]),
    'Imported.vue': page(IMPORTS, [...RIGHT, ...wrong]),
    'main.ts': MAIN,
    'vapor.ts': VAPOR_MAIN,
    'table.ts': readFileSync(new URL('table-types.ts', import.meta.url), 'utf8'),
    'select.ts': readFileSync(new URL('select-types.ts', import.meta.url), 'utf8'),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true, noEmit: true, target: 'ES2022', module: 'Preserve', jsx: 'preserve', types, skipLibCheck,
      },
    }),
  }
  app.write(files)
  const report = await app.run(tool('vue-tsc'), '--pretty', 'false').catch(error => error.message as string)
  const errors = [...report.matchAll(/^(\S+)\((\d+),\d+\): error.*/gm)]
    .map(([message, file, line]) => file in files ? `${file}: ${files[file].split('\n')[Number(line) - 1]}` : message)
  expect([...new Set(errors)])
    .toEqual(['Imported.vue', 'Registered.vue'].flatMap(file => wrong.map(line => `${file}: ${line}`)))
})

test('an app that imports only the Vapor entry has typed services and directives', async () => {
  const app = await sharedApp('next')
  const lines = ['<p v-affix.bottom="20" @click="$message(\'Saved\')" />', '<p v-affix="\'high\'" />']
  const source = page('import { vAffix } from \'vue-knack/vapor\'', lines).replace('setup', 'setup vapor')
  const compilerOptions = { strict: true, noEmit: true, target: 'ES2022', module: 'Preserve', types: [] }
  app.write({ 'Page.vue': source, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const report = await app.run(tool('vue-tsc'), '--pretty', 'false').catch(error => error.message as string)
  const wrong = [...report.matchAll(/^\S+\((\d+),\d+\): error/gm)].map(([, line]) => source.split('\n')[+line - 1])
  expect(wrong, report).toEqual([lines[1]])
})
