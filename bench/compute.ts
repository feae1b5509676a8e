/** A monthly compute for a large campus, run as a plan: the loads, the five programs, and their reports compared. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installedPath } from '../core/installation.ts';
import { greenbar, type Measurement, measure } from './measure.ts';

const [SMALL, LARGE] = [20_000, 200_000];

function plan(employees: number): string {
  return `format: 1
title: A monthly compute for ${employees} employees
clock: 2009-09-30
steps:
  - { id: LOADEDDB, title: Load the employees, job: LOADEDDB, inputs: [data/UDB2EDB], outputs: { SYSOUT: {} } }
  - { id: LOADCTL, title: Load the control tables, job: LOADCTL, inputs: [data/UDB2CTL], outputs: { SYSOUT: {} } }
  - id: MOSEP09
    title: Compute September
    job: MOSEP09
    inputs: [cardlib/PAYTRANS]
    outputs:
      PPP3601: { as: report }
      PPP3802: { as: report }
      PPP3903: { as: report }
      PPP4401:
        as: report
        checks:
          - { figure: TOTAL EMPLOYEES, equals: ${employees} }
          - { total: GROSS, equals: { output: PPP3903, figure: TOTAL GROSS } }
`;
}

/** The first run makes the goldens, and the second is timed against them. */
function compute(folder: string, employees: number): Measurement {
  const planFolder = join(folder, 'testplans/CAMPUS');
  mkdirSync(planFolder, { recursive: true });
  for (const part of ['common/data', 'common/jcl', 'R1889/jcl', 'R1889/cardlib'])
    cpSync(installedPath(`testplans/${part}`), join(planFolder, basename(part)), { recursive: true });
  const generator = installedPath('scripts/campus/generate.mjs');
  execFileSync(process.execPath, [generator, join(planFolder, 'data/UDB2EDB'), String(employees)]);
  writeFileSync(join(planFolder, 'plan.yaml'), plan(employees));
  measure(greenbar('run', 'CAMPUS'), folder);
  const approval = measure(greenbar('approve', 'latest', '--by', 'Benchmark', '--reason', 'First goldens'), folder);
  assert.equal(approval.status, 0, `The first run for ${employees} employees could not be approved`);
  const timed = measure(greenbar('run', 'CAMPUS'), folder);
  assert.equal(timed.status, 0, `The compute for ${employees} employees did not pass:\n${timed.stdout}`);
  console.log(`compute ${employees} employees: ${timed.seconds.toFixed(1)} s, ${timed.megabytes.toFixed(0)} MB`);
  return timed;
}

export function run(folder: string): void {
  const small = compute(join(folder, 'small'), SMALL);
  const large = compute(join(folder, 'large'), LARGE);
  console.log(`ten times the employees take ${(large.seconds / small.seconds).toFixed(1)} times as long`);
}
