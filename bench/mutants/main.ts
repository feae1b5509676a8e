/** Changes the engine's rules one small thing at a time, and counts how many changes the shipped plans catch. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sha256 } from '../../core/files.ts';
import { planIds } from '../../core/plans/load.ts';
import { inScratch } from '../measure.ts';
import { ACTIVE_MUTANT, buildScratchEngine, type Mutant, REACHED_FILE } from './scratch-engine.ts';
import { type Outcome, runPlan } from './trial.ts';

const TARGET_SHARE = 0.9;
/** Once a golden has caught a mutant, only this many plans in all are asked whether a check does. */
const MOST_PLANS_FOR_A_CHECK = 3;

const { values: flags } = parseArgs({
  options: {
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    files: { type: 'string', default: '' },
    plans: { type: 'string' },
    jobs: { type: 'string', default: String(availableParallelism()) },
  },
});

async function sideBySide<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: Number(flags.jobs) }, worker));
}

/** For each plan, how often it reaches each mutant's code. */
async function reachOfPlans(folder: string): Promise<Map<string, Record<string, number>>> {
  const reach = new Map<string, Record<string, number>>();
  await sideBySide(flags.plans?.split(',') ?? planIds(join(folder, 'testplans')), async (plan) => {
    const file = join(folder, `${plan}.reached`);
    assert.equal(await runPlan(folder, plan, { [REACHED_FILE]: file }), 'passed', `${plan} fails with no mutant`);
    reach.set(plan, existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});
  });
  return reach;
}

async function fateOf(folder: string, mutant: Mutant, plans: readonly string[]): Promise<Outcome> {
  let fate: Outcome = 'passed';
  for (const [tried, plan] of plans.entries()) {
    if (fate === 'golden' && tried >= MOST_PLANS_FOR_A_CHECK) break;
    const outcome = await runPlan(folder, plan, { [ACTIVE_MUTANT]: mutant.id });
    if (outcome === 'check') return outcome;
    if (outcome === 'golden') fate = outcome;
  }
  return fate;
}

await inScratch(async (folder) => {
  const all = (await buildScratchEngine(folder)).filter(({ place }) => new RegExp(flags.files).test(place));
  const lot = (mutant: Mutant): string => sha256(`${flags.seed} ${mutant.place} ${mutant.change}`);
  const drawn = all.map((mutant) => ({ mutant, lot: lot(mutant) })).sort((a, b) => a.lot.localeCompare(b.lot));
  const chosen = drawn.slice(0, Number(flags.count)).map(({ mutant }) => mutant);
  const reach = await reachOfPlans(folder);
  const counts = { passed: 0, golden: 0, check: 0 };
  await sideBySide(chosen, async (mutant) => {
    const visits = (plan: string): number => reach.get(plan)?.[mutant.id] ?? 0;
    const plans = [...reach.keys()].filter(visits).sort((a, b) => visits(b) - visits(a) || a.localeCompare(b));
    const fate = await fateOf(folder, mutant, plans);
    counts[fate]++;
    const tried = counts.passed + counts.golden + counts.check;
    if (tried % 10 === 0) console.error(`${tried} of ${chosen.length} tried`);
    if (fate === 'passed')
      console.log(`${plans.length > 0 ? 'survived' : 'not reached'}: ${mutant.place}  ${mutant.change}`);
  });
  const caught = counts.golden + counts.check;
  console.log(
    `Seed ${flags.seed}: the plans caught ${caught} of ${chosen.length} mutants, drawn from ${all.length}. Checks alone caught at least ${counts.check}.`,
  );
  if (chosen.length === 0 || caught < chosen.length * TARGET_SHARE) process.exitCode = 1;
});
