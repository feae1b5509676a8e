import assert from 'node:assert/strict';
import { linkSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { greenbar, measure, median } from './measure.ts';

const RUNS = 1000;
const ROUNDS = 5;

/** Copies of one run, whose files are hard links and whose folders are links. */
function multiply(root: string): void {
  const [id = ''] = readdirSync(root).filter((name) => !name.startsWith('.'));
  const entries = readdirSync(join(root, id), { withFileTypes: true });
  for (let copy = 1; copy < RUNS; copy++) {
    mkdirSync(join(root, `${id}-${copy}`));
    for (const entry of entries) {
      const [from, to] = [join(root, id, entry.name), join(root, `${id}-${copy}`, entry.name)];
      if (entry.isDirectory()) symlinkSync(from, to, 'junction');
      else linkSync(from, to);
    }
  }
}

export function run(folder: string): void {
  measure(greenbar('init'), folder);
  assert.equal(measure(greenbar('run', 'R1889'), folder).status, 0, 'R1889 did not pass');
  multiply(join(folder, 'runs'));
  const time = (command: string, lines: number): void => {
    const rounds = Array.from({ length: ROUNDS }, () => measure(greenbar(...command.split(' ')), folder));
    for (const { stdout } of rounds) assert.equal(stdout.match(/^R1889-/gm)?.length ?? 0, lines, command);
    const seconds = rounds.map((round) => round.seconds);
    console.log(`${command}: median ${median(seconds).toFixed(2)} s, slowest ${Math.max(...seconds).toFixed(2)} s`);
  };
  time('list --runs', RUNS);
  time('search 333333037', 50);
  time('search 08-237', 50);
  time(`search 08-237 --limit ${RUNS}`, RUNS);
  time('search 987654321', 0);
}
