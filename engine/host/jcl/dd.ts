import { isDataSetName, isTemporary, NAME_RULE } from '../catalog.ts';
import { JclError } from '../failures.ts';
import { parseOperands, subparameters, unquote } from './operands.ts';
import type { Statement } from './statements.ts';

const STATUSES = ['NEW', 'OLD', 'SHR', 'MOD'];
const DISPOSITIONS = ['', 'KEEP', 'CATLG', 'UNCATLG', 'PASS', 'DELETE'];
export const MAX_LRECL = 32_760;

interface DataSetDd {
  readonly kind: 'dataset';
  readonly dsn: string;
  readonly status: string;
  readonly deleteAtEnd: boolean;
  readonly deleteOnFailure: boolean;
}

type Target =
  | DataSetDd
  | { readonly kind: 'sysout' | 'dummy' }
  | { readonly kind: 'in-stream'; readonly records: readonly string[] };

export type Dd = Target & {
  readonly line: number;
  readonly recfm: string | undefined;
  readonly lrecl: number | undefined;
};

function parseDataSet(dsn: string, { keywords, line }: Statement): DataSetDd {
  if (!isDataSetName(isTemporary(dsn) ? dsn.slice('&&'.length) : dsn)) {
    throw new JclError(line, `${dsn} IS NOT A DATA SET NAME. ${NAME_RULE}`);
  }
  const disp = keywords.get('DISP') ?? '';
  const [given, normal = '', abnormal = ''] = subparameters(disp, line);
  const status = given || 'NEW';
  if (!STATUSES.includes(status) || !DISPOSITIONS.includes(normal) || !DISPOSITIONS.includes(abnormal)) {
    throw new JclError(line, `DISP=${disp} IS NOT OF THE FORM SHR OR (NEW,CATLG,DELETE)`);
  }
  const deleteAtEnd = normal === 'DELETE' || (normal === '' && status === 'NEW');
  return { kind: 'dataset', dsn, status, deleteAtEnd, deleteOnFailure: abnormal ? abnormal === 'DELETE' : deleteAtEnd };
}

function parseTarget(statement: Statement): Target {
  const { positional, keywords, data, line } = statement;
  const stray = positional.find((operand, index) => index > 0 || !['*', 'DATA', 'DUMMY'].includes(operand));
  if (stray !== undefined) throw new JclError(line, `UNIDENTIFIED OPERAND ${stray} ON THE DD STATEMENT`);
  const dsn = keywords.get('DSN') ?? keywords.get('DSNAME');
  if (data !== undefined) return { kind: 'in-stream', records: data };
  if (positional[0] === 'DUMMY' || dsn === 'NULLFILE') return { kind: 'dummy' };
  if (keywords.has('SYSOUT')) return { kind: 'sysout' };
  if (dsn !== undefined) return parseDataSet(unquote(dsn), statement);
  // Work space for a sort, which no program here needs.
  if (keywords.has('SPACE') || keywords.has('UNIT')) return { kind: 'dummy' };
  throw new JclError(line, 'THE DD STATEMENT NEEDS DSN, SYSOUT, DUMMY OR *');
}

export function parseDd(statement: Statement): Dd {
  const { keywords, line } = statement;
  const dcb = parseOperands(subparameters(keywords.get('DCB') ?? '', line).join(','), line).keywords;
  const lrecl = keywords.get('LRECL') ?? dcb.get('LRECL');
  if (lrecl !== undefined && !(/^0*[1-9]\d*$/.test(lrecl) && Number(lrecl) <= MAX_LRECL)) {
    throw new JclError(line, `LRECL=${lrecl} IS NOT A NUMBER FROM 1 TO ${MAX_LRECL}`);
  }
  const recfm = keywords.get('RECFM') ?? dcb.get('RECFM');
  return { ...parseTarget(statement), line, recfm, lrecl: lrecl === undefined ? undefined : Number(lrecl) };
}
