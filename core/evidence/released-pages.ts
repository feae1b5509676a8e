/**
 * The page of each release's evidence files, as a SHA-256 with the run taken out. `verify` trusts these and its own.
 * Never remove one. `npm run fixtures` adds the current page, and must be run before a release.
 */
// biome-ignore format: scripts/fixtures.mjs writes one hash a line.
export const RELEASED_PAGES: readonly string[] = [
  '539c623ff3335279fb301e1dee011a28e9f5d2d20f30cf206302bda47455774e',
];
