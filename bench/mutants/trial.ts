import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

/** A mutant that loops for ever is caught by this, as it would be by a step's own timeout. */
const PATIENCE_MS = 120_000;

/** `check`: the plan would fail even with no goldens. */
export type Outcome = 'passed' | 'golden' | 'check';

interface StepJson {
  readonly status: string;
  readonly problem?: string;
  readonly outputs: readonly { readonly verdict: string; readonly checks: readonly { readonly passed: boolean }[] }[];
}

function outcomeOf(steps: readonly StepJson[]): Outcome {
  const failsAlone = ({ problem, outputs }: StepJson): boolean =>
    problem !== undefined ||
    outputs.some(({ verdict, checks }) => verdict === 'missing' || checks.some(({ passed }) => !passed));
  if (steps.some(failsAlone)) return 'check';
  return steps.some(({ status }) => status === 'failed') ? 'golden' : 'passed';
}

/** Runs one shipped plan in the scratch copy. */
export function runPlan(folder: string, plan: string, variables: Readonly<Record<string, string>>): Promise<Outcome> {
  const args = [join(folder, 'dist/cli/main.js'), 'run', plan, '--defer-manual', '--json'];
  const env = { ...process.env, ...variables };
  const options = { cwd: folder, env, timeout: PATIENCE_MS, killSignal: 'SIGKILL', maxBuffer: 2 ** 30 } as const;
  return new Promise((resolve, reject) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      if (error?.killed) return resolve('check');
      if (stdout === '') return reject(new Error(`${plan} could not be run: ${stderr}`));
      const [run] = (JSON.parse(stdout) as { runs: [{ folder: string; steps: StepJson[] }] }).runs;
      rmSync(join(folder, run.folder), { recursive: true });
      resolve(outcomeOf(run.steps));
    }),
  );
}
