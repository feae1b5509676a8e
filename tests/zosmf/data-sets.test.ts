import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withRdws } from '../../core/drivers/zosmf/download.ts';
import { openZosmf } from '../../core/drivers/zosmf/driver.ts';
import { scratch } from '../support/scratch.ts';
import { HLQ, never, reaching, serve } from './support.ts';

async function start(settings = {}, options = {}) {
  const server = await serve(options);
  const batch = await openZosmf(...reaching(server, settings));
  const path = join(scratch(), 'saved');
  return {
    server,
    batch,
    write: (name, text, transfer = 'text') =>
      batch.writeDataSet(`${HLQ}.${name}`, Buffer.from(text, 'latin1'), transfer, never),
    read: async (name, transfer = 'text') =>
      (await batch.saveDataSet(`${HLQ}.${name}`, path, transfer, never)) && readFileSync(path, 'latin1'),
  };
}

describe('a data set', () => {
  it('gets back the blanks of fixed records, through many chunks', async () => {
    const { write, read } = await start();
    const lines = Array.from({ length: 30_000 }, (_, index) => (index % 7 ? `MUÑOZ ${index}` : ''));
    await write('CARDS', `${lines.join('\n')}\n`);
    expect((await read('CARDS')) === lines.map((line) => `${line.padEnd(80)}\n`).join('')).toBe(true);
  });

  it('is read in the declared code page', async () => {
    const [declared, assumed] = [await start({ 'code-page': 'cp37' }), await start()];
    for (const each of [declared, assumed]) await each.write('CARDS', '[1]\n');
    expect([(await declared.read('CARDS')).trim(), (await assumed.read('CARDS')).trim()]).toEqual(['[1]', 'Ý1¨']);
  });

  it('comes untranslated, with or without RDWs', async () => {
    const { server, write, read } = await start();
    server.formats.set(`${HLQ}.VAR`, { recfm: 'VB', lrecl: 84 });
    await write('VAR', 'AB\n\n1\n');
    expect(await read('VAR', 'binary')).toBe('\xC1\xC2\xF1');
    expect(await read('VAR', 'record')).toBe('\0\x06\0\0\xC1\xC2\0\x04\0\0\0\x05\0\0\xF1');
  });

  it('keeps half a record for the next chunk, and refuses it at the end', () => {
    const bytes = () => Buffer.from([0, 0, 0, 1, 9, 0, 0, 0, 2, 7]);
    const { done, rest } = withRdws(bytes(), false, false);
    expect([[...done], [...rest]]).toEqual([
      [0, 5, 0, 0, 9],
      [0, 0, 0, 2, 7],
    ]);
    expect(() => withRdws(bytes(), false, true)).toThrow(/inside a record/);
  });

  it('is taken for empty only when it is', async () => {
    const { write, read } = await start({}, { faults: [{ on: 'read', how: 'empty' }] });
    await write('FULL', 'A\n');
    await write('EMPTY', '');
    expect([(await read('FULL')).trim(), await read('EMPTY')]).toEqual(['A', '']);
  });

  it('keeps every byte of a binary input', async () => {
    const { write, read } = await start();
    const bytes = String.fromCharCode(...Array(256).keys());
    await write('BIN', bytes, 'binary');
    expect(await read('BIN', 'binary')).toBe(bytes);
  });

  it('is made wide enough, and is never written where it would cut a line', async () => {
    const { write, read } = await start();
    const wide = `${'W'.repeat(500)}\n`;
    await write('TABLES(WIDE)', wide);
    expect(await read('TABLES(WIDE)')).toBe(wide);
    await write('CARDS(NARROW)', 'A\n');
    await expect(write('CARDS(WIDE)', wide)).rejects.toThrow(/CARDS is FB 80, which would cut a line of 500/);
    expect(await read('CARDS(WIDE)')).toBe(false);
  });

  it('is deleted without its namesakes, and is then missing', async () => {
    const { batch, write, read } = await start(
      {},
      { faults: ['allocate', 'delete'].map((on) => ({ on, how: 'drop', done: true })) },
    );
    for (const name of ['OUT', 'OUT.OLD']) await write(name, 'A\n');
    for (const name of ['OUT', 'NONE']) await batch.deleteDataSet(`${HLQ}.${name}`, never);
    expect([await read('OUT'), (await read('OUT.OLD')).trim()]).toEqual([false, 'A']);
  });
});
