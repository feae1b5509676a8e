/** The engine runs here, in a thread that can be ended in mid-job by a timeout or Stop. */
import { parentPort, workerData } from 'node:worker_threads';
import { type Keystroke, openHost, type TerminalSession } from '../../../engine/index.ts';

export interface WorkerSetting {
  readonly folder: string;
  readonly clock: string;
}

const { folder, clock } = workerData as WorkerSetting;

/** The real time of day, on the run's date. */
function now(): Date {
  const moment = new Date();
  const [year = 0, month = 1, day = 1] = clock.split('-').map(Number);
  moment.setFullYear(year, month - 1, day);
  return moment;
}

const host = await openHost({ folder, now });
let session: TerminalSession | undefined;

const calls = {
  submit: host.submit.bind(host),
  writeDataSet: host.writeDataSet.bind(host),
  readDataSet: host.readDataSet.bind(host),
  deleteDataSet: host.deleteDataSet.bind(host),
  connect: (user?: string) => {
    session = host.connect(user);
    return session.screen();
  },
  press: (keystroke: Keystroke) => {
    session ??= host.connect();
    return session.press(keystroke);
  },
};

export type Calls = typeof calls;

parentPort?.on('message', ({ name, args }: { name: keyof Calls; args: unknown[] }) => {
  parentPort?.postMessage(Reflect.apply(calls[name], undefined, args));
});
