import type { Driver, ScreenLayout } from '../../drivers/driver.ts';
import type { Output } from '../../plans/plan.ts';
import type { Secrets } from '../secrets.ts';

/** What a step is given to do its work. */
export interface StepContext {
  /** Holds the run's copy of the plan's files. */
  readonly planRoot: string;
  readonly clock: string;
  readonly workFolder: string;
  /** Fires on Stop and on the step's timeout. */
  readonly signal: AbortSignal;
  readonly secrets: Secrets;
  /** Opens the target on first use. */
  driver(): Promise<Driver>;
  /** Where to write an output. One that is not there afterwards is missing. */
  outputPath(output: Output): string;
  /** Where to write something that is kept to be read, not compared. */
  logPath(name: string): string;
  jobSubmitted(jobId: string): void;
}

/** What came of the work, before any output is judged. */
export interface Execution {
  readonly returnCode?: string;
  /** Set where the work ended badly, which stops the run. */
  readonly problem?: string;
  /** By output name. */
  readonly whyMissing?: ReadonlyMap<string, string>;
  readonly screens?: ReadonlyMap<string, readonly ScreenLayout[]>;
}

/** The number in `CC 0004` or `RC 4`; undefined for any other ending. */
export function returnCodeOf(ending: string | null | undefined): number | undefined {
  const digits = /^(?:CC (\d{4})|RC (\d+))$/.exec(ending ?? '');
  return digits ? Number(digits[1] ?? digits[2]) : undefined;
}

export function allowedCodesText(codes: readonly number[]): string {
  return `the plan allows return code ${codes.join(' or ')}`;
}
