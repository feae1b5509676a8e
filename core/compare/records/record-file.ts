/** Works out how a file of records is stored, and indexes it. */
import { isAscii, isUtf8 } from 'node:buffer';
import { UserError } from '../../errors.ts';
import { charsetNamed, looksLikeEbcdic } from '../charsets.ts';
import { decodeText, SNIFFED_BYTES, sniffEncoding } from '../encoding.ts';
import type { RowIndex } from '../grid/sheet.ts';
import { type CompareOptions, forSide } from '../options.ts';
import type { Source } from '../source.ts';
import { CARRIAGE_RETURN, LINE_FEED } from '../text-file.ts';
import type { Layout } from './copybook/layout.ts';
import { fixedRecords, lineRecords, type Recfm, recfmNamed, tryVariableRecords, variableRecords } from './framing.ts';

/** EBCDIC has two line ends: new line and line feed. */
const EBCDIC_LINE_ENDS = [0x15, 0x25];

export interface RecordDialect {
  readonly encoding: string;
  readonly recfm: Recfm;
  readonly lrecl: number;
}

const isAllText = ({ largest }: Layout): boolean =>
  largest.fields.every(({ usage, picture }) => usage === 'display' && picture?.category !== 'national');

/** The length of the line end that follows every record, where binary fields may hold that byte too. */
function lineEndAfterEach(bytes: Buffer, lrecl: number): number {
  const gap = bytes[lrecl] === CARRIAGE_RETURN ? 2 : 1;
  if (bytes.length === 0 || bytes.length % (lrecl + gap) !== 0) return 0;
  for (let at = lrecl + gap - 1; at < bytes.length; at += lrecl + gap) if (bytes[at] !== LINE_FEED) return 0;
  return gap;
}

function detectRecfm(bytes: Buffer, layout: Layout | undefined, isEbcdic: boolean, lrecl: number): Recfm {
  if (
    bytes.length > 0 &&
    'bytes' in tryVariableRecords(bytes) &&
    (!layout || layout.isVariable || isAllText(layout) || bytes.length % lrecl !== 0)
  )
    return 'VB';
  if (isEbcdic || !layout) return lrecl > 0 ? 'FB' : 'lines';
  const hasLines = bytes.includes(LINE_FEED) || bytes.includes(CARRIAGE_RETURN);
  return (isAllText(layout) ? hasLines : lineEndAfterEach(bytes, lrecl) > 0) ? 'lines' : 'FB';
}

export function recordDialect(source: Source, side: number, options: CompareOptions, layout?: Layout): RecordDialect {
  const bytes = source.bytes(0, source.size);
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const isSavedText = layout && isAllText(layout) && sniffEncoding(head).markLength > 0;
  const encoding = forSide(options.encoding, side) ?? (!isSavedText && looksLikeEbcdic(head) ? 'cp037' : 'ascii');
  const lrecl = Number(forSide(options.lrecl, side) ?? layout?.largest.length ?? 0);
  const named = forSide(options.recfm, side);
  const { isEbcdic } = charsetNamed(encoding);
  const detected = (): Recfm => detectRecfm(bytes, layout, isEbcdic, lrecl);
  // A fixed file that was fetched as text has gained line ends.
  const recfm = named === undefined || (!isEbcdic && detected() === 'lines') ? detected() : recfmNamed(named);
  if (recfm === 'FB' && lrecl === 0)
    throw new UserError(`${source.path}: fixed records need their length. Give --lrecl.`);
  return { encoding, recfm, lrecl };
}

/** One byte a character, as the layout counts them, whatever an editor made of the file. */
function singleByteText(path: string, bytes: Buffer, lrecl: number): Buffer {
  const { encoding, markLength } = sniffEncoding(bytes);
  const fits = (): boolean =>
    bytes
      .toString('latin1')
      .split(/\r?\n/)
      .every((line) => line === '' || line.length === lrecl);
  const isWide = encoding !== undefined || markLength > 0 || (!isAscii(bytes) && isUtf8(bytes) && !fits());
  if (!isWide) return bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
  const { characters } = charsetNamed('ascii');
  const text = decodeText(bytes).normalize('NFC');
  const narrow = text.replace(/[\u0100-\u{10FFFF}]/gu, (character, at: number) => {
    if (characters.includes(character)) return String.fromCharCode(characters.indexOf(character));
    throw new UserError(
      `${path}, line ${text.slice(0, at).split('\n').length}: "${character}" fits in no one-byte field. Fetch the file again as binary.`,
    );
  });
  return Buffer.from(narrow, 'latin1');
}

export function indexRecords(source: Source, { encoding, recfm, lrecl }: RecordDialect, layout?: Layout): RowIndex {
  const { path } = source;
  const bytes = source.bytes(0, source.size);
  if (recfm === 'VB') return variableRecords(path, bytes);
  if (recfm === 'FB') return fixedRecords(path, bytes, lrecl);
  if (charsetNamed(encoding).isEbcdic) {
    const newline = EBCDIC_LINE_ENDS.find((byte) => bytes.includes(byte));
    if (newline === undefined && bytes.length > 0)
      throw new UserError(`${path} has no line ends. Give its record length with --lrecl.`);
    return lineRecords(bytes, newline ?? 0);
  }
  if (layout && !isAllText(layout)) return fixedRecords(path, bytes, lrecl, lineEndAfterEach(bytes, lrecl) || 1);
  const text = singleByteText(path, bytes, lrecl);
  return lineRecords(text, text.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN);
}
