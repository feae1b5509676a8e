import { JclError } from '../failures.ts';
import { type Bypass, parseCond } from './cond.ts';
import { type Dd, parseDd } from './dd.ts';
import { subparameters, unquote } from './operands.ts';
import type { Statement } from './statements.ts';

/** Those that the host acts on, then those that it tolerates. Any other is taken for a slip. */
const KEYWORDS: Readonly<Record<string, string>> = {
  JOB: `COND ADDRSPC BYTES CARDS CLASS GROUP JESLOG JOBRC LINES MEMLIMIT MSGCLASS MSGLEVEL NOTIFY PAGES PERFORM PRTY RD
    REGION SCHENV SECLABEL SYSAFF SYSTEM TIME USER`,
  EXEC: 'PGM PARM COND ACCT ADDRSPC DPRTY DYNAMNBR MEMLIMIT PERFORM RD REGION TIME',
  DD: `DSN DSNAME DISP SYSOUT DLM DCB RECFM LRECL AVGREC BLKSIZE BUFNO CHARS COPIES DATACLAS DEST DSNTYPE DSORG EXPDT FCB
    FREE HOLD LABEL LIKE MGMTCLAS OUTLIM OUTPUT RETPD SPACE SPIN STORCLAS UNIT VOL VOLUME`,
};
const IGNORED_OPERATIONS = ['JCLLIB', 'OUTPUT', 'EXPORT'];
/** Programs are built in, so load libraries are never looked for. */
const LOAD_LIBRARIES = ['JOBLIB', 'STEPLIB'];

export interface JobStep {
  readonly name: string;
  readonly program: string;
  readonly parm: string;
  readonly bypass: Bypass;
  /** Each DD name's concatenation. */
  readonly dds: Map<string, Dd[]>;
}

function checkKeywords({ operation, keywords, line }: Statement): void {
  const known = KEYWORDS[operation]?.split(/\s+/);
  if (known === undefined) {
    throw new JclError(line, `OPERATION ${operation} IS NOT SUPPORTED. USE JOB, EXEC, DD OR SET`);
  }
  const unknown = [...keywords.keys()].find((keyword) => !known.includes(keyword));
  if (unknown !== undefined) {
    throw new JclError(line, `KEYWORD ${unknown} IS NOT SUPPORTED ON THE ${operation} STATEMENT`);
  }
}

function parseExec({ name, keywords, line }: Statement, earlier: readonly JobStep[], jobBypass: Bypass): JobStep {
  const program = keywords.get('PGM');
  if (!program) throw new JclError(line, 'EXEC NEEDS PGM=. PROCEDURES ARE NOT SUPPORTED');
  const earlierNames = earlier.map((step) => step.name);
  const bypass = parseCond(keywords.get('COND'), line, earlierNames);
  return {
    name: name || `STEP${earlier.length + 1}`,
    program,
    parm: subparameters(keywords.get('PARM') ?? '', line)
      .map(unquote)
      .join(','),
    bypass: (ended, abended) => jobBypass(ended, false) || bypass(ended, abended),
    dds: new Map(),
  };
}

export function parseSteps([job, ...statements]: readonly Statement[]): JobStep[] {
  if (job?.operation !== 'JOB' || job.name === '') {
    throw new JclError(job?.line ?? 1, 'THE FIRST STATEMENT MUST BE //NAME JOB');
  }
  checkKeywords(job);
  const jobBypass = parseCond(job.keywords.get('COND'), job.line, []);
  const steps: JobStep[] = [];
  let ddName = '';
  for (const statement of statements) {
    const { operation, name, line } = statement;
    if (IGNORED_OPERATIONS.includes(operation)) continue;
    checkKeywords(statement);
    if (operation === 'JOB') throw new JclError(line, 'A SECOND JOB STATEMENT. SUBMIT ONE JOB AT A TIME');
    if (operation === 'EXEC') {
      steps.push(parseExec(statement, steps, jobBypass));
      ddName = '';
      continue;
    }
    ddName = name || ddName;
    if (LOAD_LIBRARIES.includes(ddName)) continue;
    const dds = steps.at(-1)?.dds;
    if (dds === undefined || ddName === '')
      throw new JclError(line, 'A DD STATEMENT NEEDS A NAME AND AN EXEC BEFORE IT');
    if (dds.has(name)) throw new JclError(line, `DD NAME ${name} IS USED TWICE IN ONE STEP`);
    dds.set(ddName, [...(dds.get(ddName) ?? []), parseDd(statement)]);
  }
  if (steps.length === 0) throw new JclError(job.line, 'THE JOB HAS NO STEPS');
  return steps;
}
