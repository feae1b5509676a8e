import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Comparison } from '../core/compare/types.ts';
import { greenbar, type Measurement, measure, median } from './measure.ts';
import { PEERS } from './peers.ts';
import { type Form, writeRegisters, writeRows } from './registers.ts';

const ROUNDS = 5;
const ROWS = 1_000_000;
const OPTIONS: Readonly<Record<Form, readonly string[]>> = {
  report: [],
  table: ['--key', 'EMPLOYEE-ID'],
  records: ['--key', 'EMPLOYEE-ID', '--layout', 'payment.cpy'],
};

type Figures = Pick<Measurement, 'seconds' | 'megabytes'>;

const middleOf = (rounds: readonly Measurement[]): Figures => ({
  seconds: median(rounds.map(({ seconds }) => seconds)),
  megabytes: median(rounds.map(({ megabytes }) => megabytes)),
});
const shown = ({ seconds, megabytes }: Figures): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
const ratio = (ours: number, theirs: number): string => `${(ours / theirs).toFixed(2)}×`;

/** Takes turns with the peer, so that a slow minute slows both. */
function race(folder: string, form: Form, rows: number): [ours: Figures, peer: Figures] {
  const truth = writeRegisters(folder, rows, form);
  const [ours, theirs]: [Measurement[], Measurement[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(measure(greenbar('diff', `golden.${form}`, `actual.${form}`, '--json', ...OPTIONS[form]), folder));
    theirs.push(measure(PEERS[form].command(), folder));
  }
  for (const { stdout } of ours) {
    const { counts, totals } = JSON.parse(stdout) as Comparison;
    assert.deepEqual({ counts, grossChange: totals.GROSS }, truth);
  }
  for (const { stdout } of theirs) assert.ok(PEERS[form].isRight(stdout, truth), `${PEERS[form].name} said ${stdout}`);
  return [middleOf(ours), middleOf(theirs)];
}

function worstCase(folder: string, name: string, lineOf: (row: number, side: number) => string, least: number): void {
  for (const side of [0, 1]) writeRows(join(folder, `${side}.txt`), ROWS, (row) => lineOf(row, side));
  const result = measure(greenbar('diff', '0.txt', '1.txt', '--json'), folder);
  const { counts } = JSON.parse(result.stdout) as Comparison;
  assert.ok(counts.changed + counts.added >= least, `${name}: differences were missed`);
  console.log(`${name}: ${shown(result)}`);
}

export function run(folder: string): void {
  for (const form of Object.keys(PEERS) as Form[]) {
    const [tenth] = race(folder, form, ROWS / 10);
    const [ours, peer] = race(folder, form, ROWS);
    console.log(
      `${form}: ${shown(ours)}; ${PEERS[form].name}: ${shown(peer)}; time ${ratio(ours.seconds, peer.seconds)}, memory ${ratio(ours.megabytes, peer.megabytes)}; ten times the rows took ${ratio(ours.seconds, tenth.seconds)}`,
    );
  }
  const unlike = (row: number, side: number): string => (side ? `${row * 7} apples\n` : `PEARS-${row.toString(36)}\n`);
  worstCase(folder, 'wholly different', unlike, ROWS);
  const repeated = (row: number, side: number): string => (side && row % 1000 === 0 ? 'NET 10.01\n' : 'NET 10.00\n');
  worstCase(folder, 'one repeated line', repeated, ROWS / 1000);
}
