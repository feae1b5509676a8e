import { join } from 'node:path';
import { compareFiles } from '../../core/compare/index.ts';
import { scratch } from '../support/scratch.ts';

export function filePair(golden, actual) {
  const folder = scratch({ golden, actual });
  return { golden: join(folder, 'golden'), actual: join(folder, 'actual') };
}

export async function compare(golden, actual, options = {}) {
  return (await compareFiles(filePair(golden, actual), options)).comparison;
}

export const row = (n, gross = '500.00', fund = '19900') =>
  `${700000 + n}    ${`WREN ${String.fromCharCode(65 + n)}`.padEnd(14)}${fund}${gross.padStart(14)}`;
export const rows = (count) => Array.from({ length: count }, (_, n) => row(n));

export function paged(body, size = 4) {
  return Array.from({ length: Math.ceil(body.length / size) }, (_, at) => body.slice(at * size, (at + 1) * size));
}

/** An ASA listing. `note` gives each page's second heading line; a body line that starts with + overprints. */
export function listing(pages, { note = () => 'ALL FUNDS', date = '03/04/11', ruled = true } = {}) {
  return pages
    .flatMap((body, at) => [
      `1WAGE LIST      RUN DATE ${date}      PAGE ${at + 1}`,
      ` ${note(at)}`,
      '0STAFF                                 GROSS',
      ' NUMBER    NAME          FUND            PAY',
      ...(ruled ? [` ${'-'.repeat(43)}`] : []),
      ...body.map((line) => (line.startsWith('+') ? line : ` ${line}`)),
    ])
    .map((line) => `${line}\n`)
    .join('');
}
