/** Changes the engine's rules one small thing at a time, and counts how many changes the shipped plans catch. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sha256 } from '../../core/files.ts';
import { installedPath } from '../../core/installation.ts';
import { planIds } from '../../core/plans/load.ts';
import { inScratch } from '../measure.ts';
import { type RateMutant, rateMutants } from './rates.ts';
import {
  ACTIVE_MUTANT,
  buildSwitchedEngine,
  buildWith,
  type CodeMutant,
  copyGreenbar,
  REACHED_FILE,
  rulesIn,
} from './scratch-engine.ts';
import { type Outcome, runPlan } from './trial.ts';

type Mutant = CodeMutant | RateMutant;
/** For each plan, how often it reaches each mutant's code. */
type Reach = Map<string, Record<string, number>>;

const TARGET_SHARE = 0.9;
/** Rates are so few among the candidates that a single draw would often hold none. */
const SHARE_OF_RATES = 0.1;
/** Once a golden has caught a mutant, only this many plans in all are asked whether a check does. */
const MOST_PLANS_FOR_A_CHECK = 3;

const { values: flags } = parseArgs({
  options: {
    count: { type: 'string', default: '100' },
    rates: { type: 'string' },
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

async function reachOfPlans(folder: string): Promise<Reach> {
  const reach: Reach = new Map();
  await sideBySide(flags.plans?.split(',') ?? planIds(join(folder, 'testplans')), async (plan) => {
    const file = join(folder, `${plan}.reached`);
    assert.equal(await runPlan(folder, plan, { [REACHED_FILE]: file }), 'passed', `${plan} fails with no mutant`);
    reach.set(plan, existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});
  });
  return reach;
}

async function fateOf(folder: string, plans: readonly string[], variables = {}): Promise<Outcome> {
  let fate: Outcome = 'passed';
  for (const [tried, plan] of plans.entries()) {
    if (fate === 'golden' && tried >= MOST_PLANS_FOR_A_CHECK) break;
    const outcome = await runPlan(folder, plan, variables);
    if (outcome === 'check') return outcome;
    if (outcome === 'golden') fate = outcome;
  }
  return fate;
}

function draw<Kind extends Mutant>(candidates: readonly Kind[], count: number): Kind[] {
  const lots = candidates.map((mutant) => ({ mutant, lot: sha256(`${flags.seed} ${mutant.place} ${mutant.change}`) }));
  return lots
    .sort((a, b) => a.lot.localeCompare(b.lot))
    .slice(0, count)
    .map(({ mutant }) => mutant);
}

function highestFirst(plans: readonly string[], score: (plan: string) => number): string[] {
  return [...plans].sort((a, b) => score(b) - score(a) || a.localeCompare(b));
}

function plansForCode({ id }: CodeMutant, reach: Reach): string[] {
  const visits = (plan: string): number => reach.get(plan)?.[id] ?? 0;
  return highestFirst([...reach.keys()].filter(visits), visits);
}

/** A plan's own table matters to it alone. Otherwise, those that run most of the code round the rate go first. */
function plansForRate({ file, usedIn }: RateMutant, reach: Reach, code: readonly CodeMutant[]): string[] {
  const owner = [...reach.keys()].find((plan) => file.name.startsWith(`testplans/${plan}/`));
  if (owner !== undefined) return [owner];
  const near = code.filter(({ place }) => usedIn.some((name) => place.startsWith(`${name}:`)));
  return highestFirst([...reach.keys()], (plan) => near.filter(({ id }) => reach.get(plan)?.[id]).length);
}

async function fateOfRate(unchanged: string, { file }: RateMutant, plans: readonly string[]): Promise<Outcome> {
  let fate: Outcome = 'passed';
  await inScratch(async (folder) => {
    copyGreenbar(unchanged, folder);
    buildWith(folder, [file]);
    fate = await fateOf(folder, plans);
  });
  return fate;
}

function wholeNumber(flag: string, text: string): number {
  assert.match(text, /^\d+$/, `--${flag} must be a whole number, not ${text}`);
  return Number(text);
}

const count = wholeNumber('count', flags.count);
const rateCount = Math.min(count, wholeNumber('rates', flags.rates ?? String(Math.ceil(count * SHARE_OF_RATES))));

await inScratch(async (folder) => {
  const [unchanged, switched] = [join(folder, 'unchanged'), join(folder, 'switched')];
  copyGreenbar(installedPath('.'), unchanged);
  copyGreenbar(unchanged, switched);
  const wanted = ({ place }: Mutant): boolean => new RegExp(flags.files).test(place);
  const allCode = await buildSwitchedEngine(switched);
  const code = allCode.filter(wanted);
  const rates = rateMutants(unchanged, rulesIn(unchanged)).filter(wanted);
  const chosenRates = draw(rates, rateCount);
  const chosen = [...chosenRates, ...draw(code, count - chosenRates.length)];
  const reach = await reachOfPlans(switched);
  const fates = new Map<Mutant, Outcome>();
  await sideBySide(chosen, async (mutant) => {
    const isCode = 'id' in mutant;
    const plans = isCode ? plansForCode(mutant, reach) : plansForRate(mutant, reach, allCode);
    const fate = await (isCode
      ? fateOf(switched, plans, { [ACTIVE_MUTANT]: mutant.id })
      : fateOfRate(unchanged, mutant, plans));
    fates.set(mutant, fate);
    if (fates.size % 10 === 0) console.error(`${fates.size} of ${chosen.length} tried`);
    if (fate === 'passed')
      console.log(`${plans.length > 0 ? 'survived' : 'not reached'}: ${mutant.place}  ${mutant.change}`);
  });
  const caught = (mutants: readonly Mutant[]): number => mutants.filter((each) => fates.get(each) !== 'passed').length;
  const byChecks = [...fates.values()].filter((fate) => fate === 'check').length;
  console.log(
    `Seed ${flags.seed}: the plans caught ${caught(chosen)} of ${chosen.length} mutants, drawn from ${code.length + rates.length}. Checks alone caught at least ${byChecks}.`,
  );
  console.log(
    `Of those, rates and limits: ${caught(chosenRates)} of ${chosenRates.length}, drawn from ${rates.length}.`,
  );
  if (chosen.length === 0 || caught(chosen) < chosen.length * TARGET_SHARE) process.exitCode = 1;
});
