export default {
  // npm keeps the flag for itself in `npm run release --dry-run`, and that must not make a real release.
  'dry-run': process.env.npm_config_dry_run === 'true',
  'git': {
    requireBranch: 'main',
    requireUpstream: false,
    push: false,
    tagName: 'v${version}',
    tagAnnotation: 'Release ${version}\n\n${changelog}',
  },
  // A dry run needs no login. In a real one, a refused publish undoes the bump.
  'npm': { skipChecks: true },
  'hooks': { 'after:init': ['npm run check', 'npm test'] },
  'plugins': { './scripts/release/plugin.mjs': {} },
}
