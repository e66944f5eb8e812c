import { execFile, execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { userEnv } from '../package/app'

/** A copy of the checkout as a repository of one commit, sharing its installed packages. */
export function copyCheckout() {
  const root = mkdtempSync(join(tmpdir(), 'vue-knack-copy-'))
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0')
  for (const file of files.filter(existsSync)) cpSync(file, join(root, file))
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'))

  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
  const commit = (subject: string) =>
    git('add', '-A') + git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', subject)
  git('init', '-qb', 'main')
  commit('Start')

  return {
    git,
    commit,
    path: (file: string) => join(root, file),
    /** Runs a line in a shell, and resolves with its exit code and all that it printed. */
    sh: (line: string) => new Promise<{ code: unknown, printed: string }>((done) => {
      execFile('sh', ['-c', line], { cwd: root, env: userEnv }, (error, stdout, stderr) =>
        done({ code: error?.code ?? 0, printed: stdout + stderr }))
    }),
    remove: () => rmSync(root, { recursive: true, force: true }),
  }
}
