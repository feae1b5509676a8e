import { UserError } from '../../errors.ts';

/** Text as a host takes it, however it was saved: one byte a character, and lines that end in LF. */
export function hostText(text: string, name: string): Buffer {
  const plain = text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00A0', ' ')
    .replace(/\n[\t \n]*$/, '');
  const foreign = /[\u0100-\u{10FFFF}]/u.exec(plain);
  if (!foreign) return Buffer.from(plain === '' ? '' : `${plain}\n`, 'latin1');
  const before = plain.slice(0, foreign.index).split('\n');
  const place = `${name}:${before.length}:${(before.at(-1)?.length ?? 0) + 1}`;
  throw new UserError(`${place}: a host has no character "${foreign[0]}". Type a plain one in its place.`);
}
