import { server } from 'vitest/browser'

/** Touch and IME input exist in Chromium only. */
export const isChromium = server.browser === 'chromium'
export const isWebKit = server.browser === 'webkit'

/** Both forms in Chromium. Elsewhere the directive alone, which runs the composable: engines differ in the DOM. */
export const formsToTest = (composable: string, directive: string) => isChromium ? [composable, directive] : [directive]
