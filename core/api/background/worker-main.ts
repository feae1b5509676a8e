import { parentPort } from 'node:worker_threads';
import { describeError, UserError } from '../../errors.ts';
import type { FromWorker, TaskRequest, ToWorker } from './messages.ts';
import { TASKS, type TaskName } from './tasks.ts';

const stopper = new AbortController();

async function perform<Name extends TaskName>({ id, name, input }: TaskRequest<Name>): Promise<FromWorker> {
  try {
    return { id, result: await TASKS[name](input, stopper.signal) };
  } catch (error) {
    return { id, error: describeError(error), forUser: error instanceof UserError };
  }
}

parentPort?.on('message', async (message: ToWorker) => {
  if (message === 'abort') stopper.abort();
  else parentPort?.postMessage(await perform(message));
});
