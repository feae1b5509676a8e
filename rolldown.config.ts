import { defineConfig } from 'rolldown';

/** Files that a process or thread starts from. Each keeps its path under dist/. */
const ENTRIES = [
  'cli/main',
  'cli/run-worker',
  'core/api/background/worker-main',
  'core/drivers/reference/worker',
  'electron/main',
  'bench/main',
  'bench/mutants/main',
];

/** The packages that most commands load. The rest stay in node_modules. */
const BUNDLED = /^(commander|fastest-levenshtein|picocolors|yaml|zod)\b/;

/** Bundled, because loading a hundred small modules takes longer than most commands do. */
export default defineConfig({
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, `./${entry}.ts`])),
  platform: 'node',
  external: (name) => /^[@a-z]/.test(name) && !BUNDLED.test(name),
  output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', comments: { legal: true } },
});
