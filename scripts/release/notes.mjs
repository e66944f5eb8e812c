import { execFileSync } from 'node:child_process'

/** What reaches users. Commits to tests, docs and tooling alone are no news to them. */
const SHIPPED = ['core', 'composables', 'components', 'services', 'directives', 'src']

/** The subjects of the commits since a tag that changed the package, oldest first, as Markdown. */
export function releaseNotes(tag) {
  const log = ['log', '--no-merges', '--reverse', '--format=%s', tag ? `${tag}..HEAD` : 'HEAD', '--', ...SHIPPED]
  const subjects = [...new Set(execFileSync('git', log, { encoding: 'utf8' }).split('\n').filter(Boolean))]
  const added = subjects.filter(subject => subject.startsWith('Add '))
  return Object.entries({ New: added, Improved: subjects.filter(subject => !added.includes(subject)) })
    .filter(([, lines]) => lines.length)
    .map(([title, lines]) => `${title}:\n\n${lines.map(line => `- ${line}`).join('\n')}`)
    .join('\n\n') || 'No change to the code that ships.'
}
