/** One run of `--jobs`, on a thread of its own. Any message stops it. */
import { parentPort, workerData } from 'node:worker_threads';
import { describeError } from '../core/errors.ts';
import { showRun } from './run-driver.ts';
import type { Assignment, Report } from './side-by-side.ts';

const { workspace, run, request } = workerData as Assignment;
const stop = new AbortController();
parentPort?.once('message', () => stop.abort()).unref();

let text = '';
let problem: string | undefined;
const write = (more: string): void => {
  text += more;
};
try {
  await showRun(workspace, run, { ...request, signal: stop.signal }, { write });
} catch (error) {
  problem = describeError(error);
}
parentPort?.postMessage({ text, problem } satisfies Report);
