import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { BIN } from '../support/cli.ts';

/** Starts a program without waiting for it. `seen.text` grows with both of its streams. */
export function launch(cwd, [program, ...args], env = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, FORCE_COLOR: undefined, ...env } });
  onTestFinished(() => void child.kill());
  const seen = { text: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      seen.text += chunk;
    });
  return { child, seen, status: once(child, 'close').then(([code]) => code) };
}

export const GREENBAR = [process.execPath, BIN];
export const PATIENCE = { timeout: 30_000 };
export const config = (targets) => ({ 'greenbar.yaml': `format: 1\ntargets:\n  ${targets}\n` });
