/** Makes a name's spellings equal: `v-pic-preview`, `vPicPreview` and `pic-preview`; `$message` and `message`. */
const bare = (name: string): string => String(name).replace(/^(v-|v(?=[A-Z])|\$)|-/g, '').toLowerCase()

/** Whether an entry of `exclude` names an export. `v-loading` and `$loading` each name one, and `loading` both. */
export function isNamed(name: string, given: string): boolean {
  return bare(name) === bare(given) && !(name.startsWith('$') ? /^v[-A-Z]/ : /^\$/).test(given)
}

/** The exports that `exclude` names. For build tools, where a name that matches none stops the build. */
export function excludedBy(tool: string, names: readonly string[], exclude: readonly string[] | null): string[] {
  return [exclude ?? []].flat().flatMap((given) => {
    const found = names.filter(name => isNamed(name, given))
    if (found.length === 0) {
      throw new Error(`[vue-knack] ${tool}: "exclude" has ${JSON.stringify(given)}. Pass some of ${names.join(', ')}.`)
    }
    return found
  })
}
