import { spawnSync } from 'node:child_process';
import { mustRun, onPath, TO_STDERR } from './shell.mjs';

const TOOLS = [
  {
    debian: 'chromium',
    isPresent: () => process.env.GREENBAR_CHROMIUM || ['chromium', 'chromium-browser', 'google-chrome'].some(onPath),
    elsewhere: 'Install Chromium or Chrome, and set GREENBAR_CHROMIUM to its program file.',
  },
  { debian: 's3270', isPresent: () => onPath('s3270'), elsewhere: 'Install s3270, which comes with x3270 and wc3270.' },
  {
    debian: 'gnucobol',
    isPresent: () => onPath('cobc'),
    elsewhere: 'Install GnuCOBOL 3, so that cobc is on the PATH.',
  },
];

/** What must stand before `apt-get` to run it as root without a prompt; undefined where that cannot be done. */
function asRoot() {
  if (!onPath('apt-get')) return undefined;
  if (process.getuid?.() === 0) return ['env'];
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n', 'env'] : undefined;
}

/** Installs the programs that the tests drive, or says how. */
export function ensureSystemTools() {
  const missing = TOOLS.filter((tool) => !tool.isPresent());
  if (missing.length === 0) return;
  const packages = missing.map((tool) => tool.debian);
  const [program, ...prefix] = asRoot() ?? [];
  if (!program) {
    console.error(`The tests need ${packages.join(', ')}. On Debian: sudo apt-get install ${packages.join(' ')}`);
    for (const tool of missing) console.error(tool.elsewhere);
    process.exit(2);
  }
  const apt = [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  console.error(`Installing ${packages.join(', ')}…`);
  mustRun(program, [...apt, 'update'], TO_STDERR);
  mustRun(program, [...apt, 'install', '--yes', ...packages], TO_STDERR);
}
