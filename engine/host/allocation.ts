import type { SpoolFile } from '../types.ts';
import type { Catalog } from './catalog.ts';
import { Abend, JclError } from './failures.ts';
import { type Dd, MAX_LRECL } from './jcl/dd.ts';
import type { JobStep } from './jcl/job.ts';

export interface RecordFormat {
  readonly recfm: string;
  readonly lrecl: number;
}

export const ANY_LENGTH: RecordFormat = { recfm: 'VB', lrecl: MAX_LRECL };

export interface InputRecord {
  readonly text: string;
  /** The member, data set or DD name that it came from. */
  readonly source: string;
  /** Counts from 1 within its source. */
  readonly number: number;
}

interface OpenOutput extends RecordFormat {
  readonly lines: string[];
}

/** Such as `DOSTRANS RECORD 3`. */
export function placeOf({ source, number }: InputRecord): string {
  return `${source} RECORD ${number}`;
}

export function encodeLines(lines: readonly string[], { recfm, lrecl }: RecordFormat): Uint8Array {
  const widthOf = (line: string): number => (recfm.startsWith('F') ? Math.max(lrecl, line.length) : line.length);
  const size = lines.reduce((total, line) => total + widthOf(line) + 1, 0);
  const bytes = Buffer.alloc(size, ' ');
  let offset = 0;
  for (const line of lines) {
    bytes.write(line, offset, 'latin1');
    offset = bytes.writeUInt8('\n'.charCodeAt(0), offset + widthOf(line));
  }
  return bytes;
}

function numbered(lines: readonly string[], source: string): InputRecord[] {
  return lines.map((text, index) => ({ text, source, number: index + 1 }));
}

/** One step's files, reached by DD name. Data sets change only when the step ends. */
export class Allocation {
  private readonly outputs = new Map<string, OpenOutput>();
  private readonly step: JobStep;
  private readonly catalog: Catalog;

  constructor(step: JobStep, catalog: Catalog) {
    this.step = step;
    this.catalog = catalog;
    for (const [name, dds] of step.dds) for (const dd of dds) this.allocate(name, dd);
  }

  has(ddName: string): boolean {
    return this.step.dds.has(ddName);
  }

  records(ddName: string): InputRecord[] {
    return this.concatenation(ddName).flatMap((dd) => {
      if (dd.kind === 'in-stream') return numbered(dd.records, ddName);
      if (dd.kind === 'sysout') throw new Abend('S013', `DD ${ddName} IS SYSOUT AND CANNOT BE READ`);
      return dd.kind === 'dataset' ? this.read(dd.dsn) : [];
    });
  }

  /** The members of a library. Where libraries are concatenated, the first to hold a member gives it. */
  members(ddName: string): Map<string, InputRecord[]> {
    const members = new Map<string, InputRecord[]>();
    for (const dd of this.concatenation(ddName)) {
      const names = dd.kind === 'dataset' ? this.catalog.members(dd.dsn) : [];
      if (dd.kind !== 'dataset' || names.length === 0) throw new Abend('S013', `DD ${ddName} IS NOT A LIBRARY`);
      for (const name of names) if (!members.has(name)) members.set(name, this.read(`${dd.dsn}(${name})`));
    }
    return members;
  }

  /** Gives a function that writes one record. The DD's own RECFM and LRECL win over the program's. */
  output(ddName: string, format: RecordFormat): (record: string) => void {
    const [dd] = this.concatenation(ddName);
    if (dd?.kind === 'in-stream') throw new Abend('S013', `DD ${ddName} IS IN-STREAM DATA AND CANNOT BE WRITTEN`);
    const output = this.outputs.get(ddName) ?? {
      recfm: dd?.recfm ?? format.recfm,
      lrecl: dd?.lrecl ?? format.lrecl,
      lines: [],
    };
    this.outputs.set(ddName, output);
    return (record) => {
      if (record.length > output.lrecl) {
        throw new Abend('S002', `DD ${ddName} HAS LRECL ${output.lrecl}, BUT A RECORD IS ${record.length} BYTES LONG`);
      }
      output.lines.push(record);
    };
  }

  /** Applies each DISP, and gives what was printed. */
  release(failed: boolean): SpoolFile[] {
    const spool: SpoolFile[] = [];
    for (const [ddName, dds] of this.step.dds) {
      for (const dd of dds) {
        const output = this.outputs.get(ddName);
        const content = output && encodeLines(output.lines, output);
        if (dd.kind === 'sysout' && output && content) {
          spool.push({ stepName: this.step.name, ddName, recfm: output.recfm, lrecl: output.lrecl, content });
        }
        if (dd.kind !== 'dataset') continue;
        if (failed ? dd.deleteOnFailure : dd.deleteAtEnd) this.catalog.delete(dd.dsn);
        else if (content || !this.catalog.has(dd.dsn)) {
          const earlier = dd.status === 'MOD' ? this.catalog.read(dd.dsn) : undefined;
          this.catalog.write(dd.dsn, Buffer.concat([earlier, content].filter((part) => part !== undefined)));
        }
      }
    }
    return spool;
  }

  private allocate(ddName: string, dd: Dd): void {
    if (dd.kind !== 'dataset' || dd.status === 'MOD') return;
    const exists = this.catalog.has(dd.dsn);
    if (exists === (dd.status !== 'NEW')) return;
    const cause = exists ? 'ALREADY EXISTS. DELETE IT OR USE DISP=OLD' : 'NOT FOUND';
    throw new JclError(dd.line, `${this.step.name} ${ddName} - DATA SET ${dd.dsn} ${cause}`);
  }

  private concatenation(ddName: string): readonly Dd[] {
    const dds = this.step.dds.get(ddName);
    if (dds === undefined) throw new Abend('U4038', `${ddName} DD STATEMENT MISSING`);
    return dds;
  }

  private read(dsn: string): InputRecord[] {
    const content = this.catalog.read(dsn);
    if (content === undefined && this.catalog.has(dsn)) throw new Abend('S013', `${dsn} IS A LIBRARY. NAME A MEMBER`);
    const lines = Buffer.from(content ?? [])
      .toString('latin1')
      .split('\n');
    if (lines.at(-1) === '') lines.pop();
    return numbered(lines, /\((.*)\)/.exec(dsn)?.[1] ?? dsn);
  }
}
