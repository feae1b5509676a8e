import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { BIN } from './cli.ts';
import { writeFiles } from './files.ts';

/** Starts the built `greenbar ui` on a workspace, and gives the address that it printed. */
export async function startUi(folder, { trusted = true, port = 0, home = join(folder, '.home') } = {}) {
  if (trusted) writeFiles(home, { 'settings.json': JSON.stringify({ format: 1, trusted: [realpathSync(folder)] }) });
  return launchUi(['--port', String(port), '--workspace', folder], { GREENBAR_HOME: home });
}

export async function launchUi(args, env, cwd = undefined) {
  const child = spawn(process.execPath, [BIN, 'ui', '--no-open', ...args], { cwd, env: { ...process.env, ...env } });
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  const closed = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  if (typeof line !== 'string') throw new Error(`greenbar ui did not start: ${said}`);
  return {
    url: new URL(line),
    async stop() {
      child.kill();
      return (await closed)[0];
    },
  };
}

/** A plan COPY whose one output, REGISTER, is whatever `register` holds. */
export function copyPlan({ register, golden = undefined, title = 'Copy the register', as = 'text', pauseMs = 0 }) {
  const script = `setTimeout(() => { fs.copyFileSync('register.txt', 'out.txt'); console.log('copied') }, ${pauseMs})`;
  const step = {
    id: 'PRINT',
    title,
    command: ['node', '-e', script],
    inputs: ['register.txt'],
    outputs: { REGISTER: { file: 'out.txt', as } },
  };
  return {
    'testplans/COPY/plan.yaml': JSON.stringify({ format: 1, title, steps: [step] }),
    'testplans/COPY/register.txt': register,
    ...(golden === undefined ? {} : { 'golden-reports/COPY/PRINT/REGISTER.txt': golden }),
  };
}
