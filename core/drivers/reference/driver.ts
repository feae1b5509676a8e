import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { installedPath } from '../../installation.ts';
import type { Driver } from '../driver.ts';
import type { DriverSetting } from '../targets.ts';
import type { Calls, WorkerSetting } from './worker.ts';

/** Each run has a host of its own, so one prefix serves every plan. */
const HLQ = 'PAYDIST.TEST';

export async function openReference({ stateFolder, clock }: DriverSetting): Promise<Driver> {
  mkdirSync(stateFolder, { recursive: true });
  const workerData: WorkerSetting = { folder: stateFolder, clock };
  const worker = new Worker(installedPath('dist/core/drivers/reference/worker.js'), { workerData });
  let crash: Error | undefined;
  worker.on('error', (error) => {
    crash = error;
  });

  async function call<Name extends keyof Calls>(
    signal: AbortSignal,
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    if (crash) throw crash;
    worker.postMessage({ name, args });
    const [answer] = await once(worker, 'message', { signal });
    return answer;
  }

  return {
    hlq: HLQ,
    runJob: async ({ jcl, symbols, onSubmitted }, signal) => {
      const { jobId, retcode, spool } = await call(signal, 'submit', jcl, symbols);
      onSubmitted(jobId);
      return {
        retcode,
        spool: spool.map(({ stepName, ddName, content }) => ({
          stepName,
          ddName,
          save: (path) => writeFile(path, content),
        })),
      };
    },
    writeDataSet: (name, content, signal) => call(signal, 'writeDataSet', name, content),
    deleteDataSet: (name, signal) => call(signal, 'deleteDataSet', name),
    saveDataSet: async (name, path, signal) => {
      const content = await call(signal, 'readDataSet', name);
      if (content) await writeFile(path, content);
      return content !== undefined;
    },
    connect: async (signal) => ({
      firstScreen: await call(signal, 'connect'),
      press: (keystroke, pressSignal) => call(pressSignal, 'press', keystroke),
      close: () => Promise.resolve(),
    }),
    close: async () => {
      await worker.terminate();
    },
  };
}
