import * as vue from 'vue'
import { valuesOf } from '../generate/entries.mjs'

const VUE_DIRECTIVES = 'bind cloak else else-if for html if is memo model on once pre show slot text'.split(' ')

const capitalize = word => word[0].toUpperCase() + word.slice(1)

export function spellingsOf(name) {
  return { kebab: name, Pascal: name.split('-').map(capitalize).join(''), Title: capitalize(name.replaceAll('-', ' ')) }
}

/** The reason why a feature cannot have this name, if there is one. */
export function whyNot(name, features) {
  if (!/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name)) {
    return `"${name}" is not a valid name: use lower-case words and hyphens, as in long-press.`
  }
  if (/^(use|v)-/.test(name)) return `"${name}" needs no prefix: the composable and the directive get theirs.`
  if (Object.hasOwn(features, name)) return `The feature "${name}" already exists.`

  // Whatever the case, since some file systems and `exclude` ignore it.
  const isTaken = other => [`use${name}`, `v${name}`].some(ours => ours.replaceAll('-', '') === other.toLowerCase())
  const clash = Object.values(features).flat().flatMap(valuesOf).find(isTaken)
  if (clash) return `"${name}" would clash with ${clash}, which already exists.`
  if (VUE_DIRECTIVES.includes(name) || Object.keys(vue).some(isTaken)) {
    return `"${name}" would clash with a name of Vue's own.`
  }
}
