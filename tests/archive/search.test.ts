import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { searchArchive } from '../../core/archive/search.ts';
import { localTime } from '../../core/dates.ts';
import { openWorkspace } from '../../core/workspace.ts';
import { node, workspaceWith } from '../support/workspace.ts';

const page = (n, line) => `1PPP0400   PAY REGISTER   PAGE ${n}\n0ID         NAME\n ${line}\n`;
const FILES = {
  REPORT: [`${page(1, '111111111  ASH')}${page(2, '222222222  BIRCH   08-237')}+_________\n`, { as: 'report' }],
  TABLE: ['ID,NAME\n333333333,"Elm, ""Jo"""\n', { as: 'table' }],
  QUOTED: ['"ID";"NAME"\r\n"7";"Fir\r\nTre\u0301e"\r\n8 ; Oak\r\n', { as: 'table' }],
  WIDE: [Buffer.from('\ufeff444444444 Muñoz\r\n', 'utf16le'), {}],
  MIXED: [Buffer.concat([Buffer.from('Peña\n'), Buffer.from('Zoë Straße\n', 'latin1')]), {}],
  CONTROL: ['AB\bC D\x1bE\tF\fG\rH\n\x1a', { as: 'text' }],
  RECORDS: [Buffer.from([0xe8, 0xc5, 0xe6, 0x12, 0x34, 0x5c]), { layout: 'pay.cpy', encoding: 'cp037' }],
};

function archive() {
  const entries = Object.entries(FILES);
  const writes = entries.map(
    ([name, [bytes]]) => `require('fs').writeFileSync('${name}.txt', '${Buffer.from(bytes).toString('hex')}', 'hex')`,
  );
  const outputs = Object.fromEntries(entries.map(([name, [, options]]) => [name, { file: `${name}.txt`, ...options }]));
  const place = workspaceWith([{ id: 'A', command: node(writes.join(';')), outputs }], {
    'testplans/P/pay.cpy': '       01 PAY.\n          05 NAME PIC X(3).\n          05 GROSS PIC S9(3)V99 COMP-3.\n',
  });
  const { run, stderr } = place.run();
  expect(run, stderr).toBeDefined();
  const hits = async (search) => (await searchArchive(openWorkspace(place.folder), search)).hits;
  return { place, hits, id: run.id };
}

test('finds text in reports, tables, records and UTF-16, with its page and line', async () => {
  const { place, hits, id } = archive();
  expect(await hits({ text: 'birch 08-237' })).toMatchObject([{ run: id, output: 'REPORT', page: 2, line: 6 }]);
  expect(await hits({ text: '333333333' })).toMatchObject([{ output: 'TABLE', line: 2 }]);
  expect(await hits({ text: 'MUÑOZ' })).toMatchObject([{ output: 'WIDE', line: 1 }]);
  expect(await hits({ text: '123.45' })).toMatchObject([{ output: 'RECORDS', line: 1 }]);
  expect(place.cli('search', '222222222').stdout).toContain(`${id} A REPORT page 2, line 6: `);
  expect(place.cli('search', 'nowhere').status).toBe(1);
});

test('narrows by report, plan and date, the newest first', async () => {
  const { place, hits, id } = archive();
  const today = localTime(new Date()).slice(0, 10);
  const newer = place.run().run.id;
  expect((await hits({ report: 'wid', plan: 'p', from: '2001-01-01' })).map(({ run }) => run)).toEqual([newer, id]);
  expect(await hits({ text: 'ASH', from: today, to: today })).not.toEqual([]);
  for (const filter of [{ report: 'TABLE' }, { plan: 'Q' }, { to: '2001-01-01' }, { from: '2999-01-01' }])
    expect(await hits({ text: 'ASH', ...filter })).toEqual([]);
  await expect(hits({ from: '2026-02-30' })).rejects.toThrow('not a date');
  expect(place.cli('search', 'ASH', '--limit', '1', '--json').json()).toMatchObject({ hits: [{}], more: true });
});

test('the word list hides no hit that a full scan finds', async () => {
  const { place, hits, id } = archive();
  const rows = (await Promise.all(Array.from('AEIO0123456789_', (text) => hits({ text })))).flat();
  const texts = [...new Set(rows.flatMap(({ text }) => [text, text.slice(1, -1), ...text.split(/\s+/)]))];
  expect(texts.length).toBeGreaterThan(40);
  const all = () => Promise.all(texts.map((text) => hits({ text })));
  const listed = await all();
  place.edit(`runs/${id}/words.txt`, (text) => text.slice(0, -20));
  expect(await all()).toEqual(listed);
  rmSync(join(place.folder, 'runs', id, 'words.txt'));
  expect(await all()).toEqual(listed);
});

test('says what it could not search', async () => {
  const { place, hits } = archive();
  rmSync((await hits({ text: 'ASH' }))[0].file);
  expect(place.cli('search', 'ASH')).toMatchObject({ status: 2, stderr: expect.stringContaining('Not searched') });
});
