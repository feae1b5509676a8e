/**
 * The page of each release's evidence files, as a SHA-256 with the run taken out. `verify` trusts these and its own.
 * Never remove one. `npm run fixtures` adds the current page, and must be run before a release.
 */
// biome-ignore format: scripts/fixtures.mjs writes one hash a line.
export const RELEASED_PAGES: readonly string[] = [
  '9609da3e8f529d24d6ff712016b357376acc020c0483d1e07d0f2329dcd79058',
];
