/**
 * The page of each release's evidence files, as a SHA-256 with the run taken out. `verify` trusts these and its own.
 * Never remove one. `npm run fixtures` adds the current page, and must be run before a release.
 */
// biome-ignore format: scripts/fixtures.mjs writes one hash a line.
export const RELEASED_PAGES: readonly string[] = [
  'b4017f53c446a9c2bbbeb997375d4485f3cd2f5fc5556eb9161ebf475d11ebbf',
];
