/** What people use today for each kind of file, as commands over `golden.FORM` and `actual.FORM`. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Form, Truth } from './registers.ts';

interface Peer {
  readonly name: string;
  command(): string[];
  /** Whether what it printed shows that it did the whole job. */
  isRight(stdout: string, truth: Truth): boolean;
}

const DUCKDB = '@duckdb/node-api';
const JOIN = `
  SELECT count(*) FILTER (g.id IS NULL), count(*) FILTER (a.id IS NULL), count(*) FILTER (g.id = a.id)
  FROM rows('golden.table') g FULL JOIN rows('actual.table') a ON g.id = a.id WHERE g IS DISTINCT FROM a`;
const ROWS = `CREATE MACRO rows(file) AS TABLE
  SELECT "EMPLOYEE-ID" AS id, * EXCLUDE ("EMPLOYEE-ID") FROM read_csv(file, delim = '\t', all_varchar = true)`;

/** DuckDB is large and only a peer, so it is installed outside the project. */
function duckDb(): string[] {
  const folder = join(tmpdir(), 'greenbar-bench-peers');
  const library = join(folder, 'node_modules', DUCKDB);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(library))
    spawnSync('npm', ['install', '--silent', '--prefix', folder, DUCKDB], { stdio: 'inherit', shell: false });
  const script = `(async ([library, ...statements]) => {
    const connection = await (await require(library).DuckDBInstance.create()).connect();
    for (const sql of statements) console.log((await connection.runAndReadAll(sql)).getRows().join());
  })(process.argv.slice(1))`;
  return [process.execPath, '-e', script, library, ROWS, JOIN];
}

const asLines = (side: string): string => `<(dd if=${side}.records conv=ascii cbs=60 bs=1M status=none)`;

export const PEERS: Readonly<Record<Form, Peer>> = {
  report: {
    name: 'git diff --numstat',
    command: () => ['git', 'diff', '--no-index', '--numstat', 'golden.report', 'actual.report'],
    isRight: (stdout, { counts }) => Number.parseInt(stdout, 10) >= counts.added + counts.changed,
  },
  table: {
    name: 'DuckDB full join',
    command: duckDb,
    isRight: (stdout, { counts }) => stdout.trim() === `${counts.added},${counts.removed},${counts.changed}`,
  },
  records: {
    name: 'dd into GNU diff',
    command: () => ['bash', '-c', `diff -a ${asLines('golden')} ${asLines('actual')}`],
    isRight: (stdout, { counts }) => stdout.split('\n>').length > counts.added + counts.changed,
  },
};
