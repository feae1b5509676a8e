/** Runs each `sh` block of the manual. A command must exit with 0, unless its comment says "exits N". */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgsStringToArgv } from 'string-argv';
import { expect, test } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { launchUi } from '../support/ui.ts';
import { blocksIn } from './pages.ts';
import { BEFORE_BLOCK, BEFORE_COMMAND } from './scenes.ts';

const GREENBAR = /^(greenbar|npm start --) /;

const linesOf = (text) => text.split('\n').filter((line) => line && !line.startsWith('#'));

async function serves(args, folder, env) {
  const ui = await launchUi(args, env, folder);
  const { status } = await fetch(ui.url).finally(ui.stop);
  expect(status).toBe(200);
}

async function run(line, folder, env) {
  const [command, comment = ''] = line.replace(GREENBAR, '').split(/ +# /);
  const [name, ...args] = parseArgsStringToArgv(command);
  for (const [start, prepare] of Object.entries(BEFORE_COMMAND)) if (command.startsWith(start)) prepare(folder);
  if (name === 'ui') return serves(args, folder, env);
  const { status, stdout, stderr } = greenbar(folder, [name, ...args], env);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(comment.match(/\bexits (\d)/)?.[1] ?? 0));
}

const blocks = blocksIn('sh');

test('a shell block holds only commands that are run here, or npm commands', () => {
  const lines = blocks.flatMap(({ text }) => linesOf(text));
  expect(lines.filter((line) => !GREENBAR.test(line) && !line.startsWith('npm '))).toEqual([]);
});

test.each(blocks.filter(({ text }) => linesOf(text).some((line) => GREENBAR.test(line))))(
  'the commands at $place end as the page says',
  async ({ page, text }) => {
    const home = scratch();
    const folder = join(home, 'workspace');
    mkdirSync(folder);
    BEFORE_BLOCK[page]?.(folder, text);
    for (const line of linesOf(text)) if (GREENBAR.test(line)) await run(line, folder, { GREENBAR_HOME: home });
  },
);
