/** Streams a spool file or a data set to disk, in the form that the reference engine and a binary FTP would give. */
import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { ZosmfRestClient } from '@zowe/core-for-zowe-sdk';
import type { Client } from './client.ts';
import { oddReply } from './failure.ts';

const PREFIX_BYTES = 4;
const LONGEST_RECORD = 32_760;

/** Turns whole records into their saved form, and gives back the bytes that await the next chunk. */
type Reshape = (bytes: Buffer, isUtf8: boolean, isLast: boolean) => { done: Buffer; rest: Buffer };

export const asItIs: Reshape = (bytes) => ({ done: bytes, rest: Buffer.alloc(0) });

/** z/OSMF cuts the trailing blanks of fixed records, which this puts back. */
export function asLines({ recfm, lrecl }: { recfm?: string; lrecl?: string | number }): Reshape {
  const width = recfm?.startsWith('F') ? Number(lrecl) : 0;
  return (bytes, isUtf8, isLast) => {
    const encoding = isUtf8 ? 'utf8' : 'latin1';
    const end = isLast ? bytes.length : bytes.lastIndexOf('\n') + 1;
    const lines = bytes.toString(encoding, 0, end).split('\n');
    if (lines.at(-1) === '') lines.pop();
    const done = Buffer.from(lines.map((line) => `${line.padEnd(width)}\n`).join(''), encoding);
    return { done, rest: bytes.subarray(end) };
  };
}

/** z/OSMF's prefix is four bytes that do not count themselves; an RDW is two that do, and two zeros. */
export const withRdws: Reshape = (bytes, _isUtf8, isLast) => {
  let at = 0;
  while (at + PREFIX_BYTES <= bytes.length) {
    const length = bytes.readUInt32BE(at) + PREFIX_BYTES;
    if (length > LONGEST_RECORD + PREFIX_BYTES) throw oddReply('its reply is not in record form');
    if (at + length > bytes.length) break;
    bytes.writeUInt32BE(length * 0x10000, at);
    at += length;
  }
  if (isLast && at < bytes.length) throw oddReply('its reply ends inside a record');
  return { done: bytes.subarray(0, at), rest: bytes.subarray(at) };
};

interface Download {
  readonly name: string;
  readonly resource: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly reshape: Reshape;
  /** As a listing says. Where none does, an empty reply is believed only the second time. */
  readonly hasRecords?: boolean;
}

/** The file appears at `path` only when it is whole. */
export async function download(client: Client, what: Download, path: string, signal: AbortSignal): Promise<void> {
  const partial = `${path}.part`;
  let file: number | undefined;
  let mayBeEmpty = what.hasRecords === false;
  const close = (): void => {
    if (file !== undefined) closeSync(file);
    file = undefined;
  };
  try {
    await client.retrying(
      `fetch ${what.name}`,
      (session, reply) =>
        new Promise<void>((resolve, reject) => {
          close();
          const descriptor = openSync(partial, 'w');
          file = descriptor;
          let held: Buffer = Buffer.alloc(0);
          let size = 0;
          // Writing at once holds the socket back, which the SDK would not do for a slow disk.
          const take = (chunk: Buffer, isLast: boolean): void => {
            const isUtf8 = /charset="?utf-8/i.test(reply()?.headers['content-type'] ?? '');
            const { done, rest } = what.reshape(Buffer.concat([held, chunk]), isUtf8, isLast);
            writeFileSync(descriptor, done);
            held = rest;
            size += chunk.length;
          };
          const responseStream = new Writable({
            write: (chunk: Buffer, _encoding, next): void => {
              try {
                take(chunk, false);
                next();
              } catch (error) {
                reject(error);
              }
            },
          });
          const reqHeaders = [{ ...what.headers }];
          new ZosmfRestClient(session)
            .request({ request: 'GET', resource: what.resource, reqHeaders, responseStream })
            .then(() => {
              take(Buffer.alloc(0), true);
              if (size > 0 || mayBeEmpty) return;
              mayBeEmpty = !what.hasRecords;
              throw oddReply('its reply was empty');
            })
            .then(resolve, reject);
        }),
      signal,
    );
    close();
    renameSync(partial, path);
  } finally {
    close();
    rmSync(partial, { force: true });
  }
}
