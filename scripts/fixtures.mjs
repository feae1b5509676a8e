// Writes the workspace that every later version must open, and records the built evidence page as released.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './shell.mjs';

const FIXTURE = join(ROOT, 'tests/fixtures/format-1');
const RELEASED = join(ROOT, 'core/evidence/released-pages.ts');

const PLAN = `format: 1
title: Print a small register
release: "0001"
clock: 2010-01-15
requirements:
  A1: The register lists each employee's gross
  A2: A job copies its cards
  A3: The register is posted to the ledger
steps:
  - id: PRINT
    title: Print the register
    covers: A1
    command: [node, -e, "fs.copyFileSync('register.txt', 'out.txt')"]
    inputs: [register.txt]
    outputs:
      REGISTER: { file: out.txt, as: report, contains: [PAY REGISTER] }
  - id: COPY
    title: Copy the cards
    covers: A2
    job: COPY
    outputs:
      SYSUT2: { as: text, contains: [FIRST CARD] }
  - id: MENU
    title: Look at the first screen
    screen:
      - { press: ENTER, keep: FIRST }
  - id: PAPER
    title: Check the printout
    manual: Hold the printout against the screen.
    checklist: [The total is on the last page, No page is blank]
screens:
  mask: '\\d\\d/\\d\\d/\\d\\d \\d\\d:\\d\\d:\\d\\d'
`;

const JOB = `//COPY     JOB (QA),'COPY CARDS',CLASS=A,MSGCLASS=H
//GENER    EXEC PGM=IEBGENER
//SYSUT1   DD *
FIRST CARD
/*
//SYSUT2   DD SYSOUT=*
`;

const register = (gross, total) => `PAY REGISTER

EMPLOYEE ID  NAME              GROSS
-----------  ------------  ---------
900000001    QUILL, ODA     1,000.00
900000002    MARSH, IVO     ${gross}
900000003    THORN, UNA       750.25

TOTAL                       ${total}
`;

const scratch = mkdtempSync(join(tmpdir(), 'greenbar-'));
const workspace = join(scratch, 'workspace');

function write(path, text) {
  mkdirSync(dirname(join(workspace, path)), { recursive: true });
  writeFileSync(join(workspace, path), text);
}

function greenbar(allowed, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'dist/cli/main.js'), ...args], {
    cwd: workspace,
    encoding: 'utf8',
    env: { ...process.env, GREENBAR_TESTER: 'Tess Arden', GREENBAR_HOME: join(scratch, 'home'), TZ: 'UTC' },
  });
  if (!allowed.includes(status)) throw new Error(`greenbar ${args.join(' ')} gave ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** For commands whose exit code tells of the run, which is meant to fail or wait. */
const ANY_RESULT = [0, 1, 3];

function runPlan() {
  greenbar(ANY_RESULT, 'run', 'SMALL');
  greenbar(ANY_RESULT, 'sign', 'latest', 'PAPER', '--pass', '--rows', '1-2');
  greenbar(ANY_RESULT, 'sign', 'latest', 'PAPER', '--pass', '--note', 'As printed', '--attach', '../printout.txt');
  if (!/"status":\s*"failed"/.test(greenbar(ANY_RESULT, 'verify', 'latest', '--json')))
    greenbar([1], 'resume', 'latest');
}

function makeWorkspace() {
  write('testplans/SMALL/plan.yaml', PLAN);
  write('testplans/SMALL/jcl/COPY.jcl', JOB);
  write('testplans/SMALL/register.txt', register('2,000.00', '3,750.25'));
  write('../printout.txt', 'Seen on paper.\r\n');
  runPlan();
  greenbar([0], 'approve', 'latest', '--reason', 'First run');
  rmSync(join(workspace, 'runs'), { recursive: true });

  write('testplans/SMALL/register.txt', register('2,041.07', '3,791.32'));
  runPlan();
  const reviewer = ['--by', 'Remy Voss'];
  greenbar([0], 'comment', 'latest', 'PRINT', 'REGISTER', '--line', '6', '--text', 'The January raise', ...reviewer);
  greenbar([0], 'review', 'latest', 'PRINT', 'REGISTER', '--accept', '--note', 'Agrees with the notice', ...reviewer);
  greenbar([0], 'approve', 'latest', 'PRINT', '--reason', 'The raise is right', ...reviewer);
  greenbar([0], 'sign-off', 'latest', '--note', 'Closed', ...reviewer);
  greenbar([0], 'keygen', '../key');
  greenbar([0], 'seal', 'latest', '--key', '../key', ...reviewer);
  cpSync(join(scratch, 'key.pub'), join(workspace, 'reviewer.pub'));
  greenbar([0], 'export', 'latest', '--format', 'html', '--out', 'evidence.html');
  greenbar([0], 'verify', 'evidence.html', '--key', 'reviewer.pub');
  // A workspace keeps its runs out of git; this one must be in it.
  rmSync(join(workspace, 'runs/.gitignore'), { force: true });
}

function releasePage() {
  const html = readFileSync(join(workspace, 'evidence.html'), 'utf8');
  const page = html.replace(/(<script type="application\/json"[^>]*>)[^<]*/, '$1');
  const source = readFileSync(RELEASED, 'utf8');
  const hashes = new Set([
    ...(source.match(/\b[0-9a-f]{64}\b/g) ?? []),
    createHash('sha256').update(page).digest('hex'),
  ]);
  const lines = [...hashes].map((hash) => `  '${hash}',\n`).join('');
  writeFileSync(RELEASED, source.replace(/= \[[^\]]*\]/, `= [\n${lines}]`));
}

try {
  makeWorkspace();
  releasePage();
  if (existsSync(FIXTURE) && !process.argv.includes('--force')) {
    console.log('Recorded the page. tests/fixtures/format-1 stays as it is; --force writes it again.');
  } else {
    rmSync(FIXTURE, { recursive: true, force: true });
    cpSync(workspace, FIXTURE, { recursive: true });
    console.log('Recorded the page, and wrote tests/fixtures/format-1.');
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
