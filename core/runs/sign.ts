import { UserError } from '../errors.ts';
import { personName } from './person.ts';
import { recording } from './recorder.ts';
import type { Signature } from './run-state.ts';
import { type Run, stepNamed } from './store.ts';

export interface SignRequest {
  readonly result: Signature['result'];
  readonly by?: string;
  readonly note?: string;
}

/** Records a person's result for a manual step. A later signature replaces it, and the journal keeps both. */
export function signStep(run: Run, stepId: string, { result, by, note }: SignRequest): void {
  recording(run, (recorder) => {
    const step = stepNamed(recorder.state(), stepId);
    if (step.kind !== 'manual')
      throw new UserError(`Step ${step.id} is a ${step.kind} step. Only a manual step can be signed.`);
    if (step.startedAt === undefined)
      throw new UserError(`The run has not reached step ${step.id}. Carry it on with \`greenbar resume ${run.id}\`.`);
    recorder.record({
      type: 'step-signed',
      step: step.id,
      result,
      by: personName(by),
      note: note?.trim() || undefined,
    });
  });
}
