import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setUp } from './set-up.mjs';
import { ROOT } from './shell.mjs';

const DOWNLOAD_LIMIT_MS = 180_000;

function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Asking the package for its binary downloads it the first time. */
function electronBinary() {
  const options = { cwd: ROOT, encoding: 'utf8', timeout: DOWNLOAD_LIMIT_MS };
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], options);
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
}

function launch(program, args) {
  const env = { ...process.env, GREENBAR_COMMAND: 'npm start --' };
  const child = spawn(program, args, { stdio: 'inherit', env });
  // Ctrl+C reaches the child by itself, which then stops in good order.
  process.on('SIGINT', () => undefined);
  process.on('SIGTERM', () => child.kill());
  return new Promise((resolve) => child.on('error', () => resolve(2)).on('exit', (code) => resolve(code ?? 2)));
}

const greenbar = (args) => launch(process.execPath, [join(ROOT, 'dist/cli/main.js'), ...args]);

async function openWindow() {
  if (hasDisplay()) console.error('Looking for Electron, which is downloaded the first time…');
  const electron = hasDisplay() && electronBinary();
  if (electron) {
    console.error('Opening Greenbar in Electron.');
    if ((await launch(electron, [ROOT, '--workspace', ROOT])) === 0) return 0;
  }
  const why = electron
    ? 'Electron would not run'
    : hasDisplay()
      ? 'Electron cannot be had here'
      : 'There is no display for Electron';
  console.error(`${why}, so Greenbar opens in the browser.`);
  return greenbar(['ui']);
}

setUp();
const args = process.argv.slice(2);
process.exit(await (args.length > 0 ? greenbar(args) : openWindow()));
