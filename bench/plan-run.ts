import assert from 'node:assert/strict';
import { greenbar, measure, median } from './measure.ts';

const ROUNDS = 5;

export function run(folder: string): void {
  measure(greenbar('init'), folder);
  const rounds = Array.from({ length: ROUNDS }, () => measure(greenbar('run', 'R1889'), folder));
  for (const { status } of rounds) assert.equal(status, 0, 'R1889 did not pass');
  const seconds = rounds.map((round) => round.seconds);
  console.log(`run R1889: median ${median(seconds).toFixed(2)} s, slowest ${Math.max(...seconds).toFixed(2)} s`);
}
