import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { blocksIn, inlineOf, PAGES } from './pages.ts';

const flagsIn = (text) => text.match(/(?<![\w-])--[a-z][a-z-]*/g) ?? [];

const help = greenbar('.', ['--help']).stdout;
const COMMANDS = [...help.matchAll(/^ {2}([a-z][a-z-]*) /gm)].map(([, name]) => name).filter((it) => it !== 'help');
const GLOBAL_FLAGS = flagsIn(help.split('Commands:')[0]);
const FLAGS = new Map();
for (const name of COMMANDS) {
  const program = new Command();
  (await import(`../../cli/commands/${name}.ts`)).register(program);
  FLAGS.set(name, [...GLOBAL_FLAGS, ...flagsIn(program.commands[0].helpInformation())]);
}
const BLOCKS = [...blocksIn(''), ...blocksIn('sh')];
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

/** What a piece of code names that does not exist. A flag on its own may be any command's. */
function unknownIn(code) {
  const [, script] = code.match(/^npm run ([\w:-]+)/) ?? [];
  if (script) return script in scripts ? [] : [code];
  const [, prefix, word] = code.match(/^(greenbar |npm start -- )?([a-z-]*)/);
  if (prefix && /^[a-z]/.test(word) && !FLAGS.has(word)) return [code];
  const known = word.startsWith('--') ? [...FLAGS.values()].flat() : FLAGS.get(word);
  return known && flagsIn(code).some((flag) => !known.includes(flag)) ? [code] : [];
}

test.each(PAGES)('the commands, flags and npm scripts that %s names exist', (page) => {
  const spans = inlineOf(page, 'code_inline').map(({ content }) => content);
  const blocks = BLOCKS.filter((block) => block.page === page);
  expect([...spans, ...blocks.flatMap(({ text }) => text.split('\n'))].flatMap(unknownIn)).toEqual([]);
});

test("the table of commands has a row for each, which names that command's flags alone", () => {
  const [table] = readFileSync('docs/command-line.md', 'utf8').match(/(^\|.*\n)+/m);
  const rows = [...table.matchAll(/^\| `([a-z-]+).*/gm)];
  expect(rows.map(([, name]) => name).sort()).toEqual([...COMMANDS].sort());
  for (const [row, name] of rows) expect(FLAGS.get(name), name).toEqual(expect.arrayContaining(flagsIn(row)));
});
