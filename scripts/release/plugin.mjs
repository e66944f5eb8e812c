import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { Plugin } from 'release-it'
import { releaseNotes } from './notes.mjs'

const FILE = 'CHANGELOG.md'
const TITLE = '# Release notes\n'

/** Gives release-it our notes, and a stricter idea of a clean tree. */
export default class Notes extends Plugin {
  async init() {
    // release-it overlooks untracked files, which the build could take into the package.
    const changes = await this.exec('git status --porcelain', { options: { write: false } })
    if (changes) throw new Error(`The working tree is dirty. Commit or remove these, then release:\n${changes}`)
  }

  getChangelog() {
    return releaseNotes(this.config.getContext('latestTag'))
  }

  async beforeRelease() {
    const { version, changelog } = this.config.getContext()
    const earlier = existsSync(FILE) ? readFileSync(FILE, 'utf8').replace(TITLE, '') : ''
    if (!this.config.isDryRun) writeFileSync(FILE, `${TITLE}\n## ${version}\n\n${changelog}\n${earlier}`)
    await this.exec(`git add ${FILE}`)
  }
}
