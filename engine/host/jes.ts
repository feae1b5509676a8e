import { localDate, localTime, parseDate } from '../kit/dates.ts';
import type { JobResult, SpoolFile } from '../types.ts';
import { Allocation, encodeLines } from './allocation.ts';
import { DEFAULT_USER, type Program, RETURN_CODE } from './application.ts';
import type { Catalog } from './catalog.ts';
import type { Database } from './database.ts';
import { Abend, causeOf, DataError, JclError } from './failures.ts';
import type { StepEnd } from './jcl/cond.ts';
import { type JobStep, parseSteps } from './jcl/job.ts';
import { readStatements } from './jcl/statements.ts';
import type { HostState } from './state.ts';

const LOG_FORMAT = { recfm: 'VB', lrecl: 1024 };

interface System {
  readonly db: Database;
  readonly catalog: Catalog;
  readonly state: HostState;
  readonly programs: ReadonlyMap<string, Program>;
  readonly now: () => Date;
}

function conditionCode(returnCode: number): string {
  return String(returnCode).padStart(4, '0');
}

function parseParm(parm: string): Map<string, string> {
  const items = parm.split(',').map((item) => item.split('=').map((part) => part.trim()));
  return new Map(items.map(([name = '', ...value]) => [name, value.join('=')]));
}

function systemFile(ddName: string, lines: readonly string[]): SpoolFile {
  return { stepName: 'JES2', ddName, ...LOG_FORMAT, content: encodeLines(lines, LOG_FORMAT) };
}

class JobRun {
  readonly messages: string[] = [];
  readonly spool: SpoolFile[] = [];
  private readonly ended: StepEnd[] = [];
  private abendCode: string | undefined;
  private readonly system: System;

  constructor(system: System) {
    this.system = system;
  }

  /** Gives the job's return code as JES words it. */
  run(jcl: string, symbols: Readonly<Record<string, string>>): string {
    try {
      for (const step of parseSteps([...readStatements(jcl, symbols)])) {
        if (!step.bypass(this.ended, this.abendCode !== undefined)) this.runStep(step);
        else this.messages.push(`IEF272I ${step.name} - STEP WAS NOT EXECUTED`);
      }
    } catch (error) {
      if (!(error instanceof JclError)) throw error;
      this.messages.push(`IEF453I JCL ERROR - ${error.message}`);
      return 'JCL ERROR';
    }
    if (this.abendCode !== undefined) return `ABEND ${this.abendCode}`;
    return `CC ${conditionCode(Math.max(0, ...this.ended.map(({ returnCode }) => returnCode)))}`;
  }

  private runStep(step: JobStep): void {
    const files = new Allocation(step, this.system.catalog);
    const log = (text: string): void => {
      if (files.has('SYSOUT')) files.output('SYSOUT', LOG_FORMAT)(text.slice(0, LOG_FORMAT.lrecl));
    };
    let failed = false;
    try {
      const returnCode = this.execute(step, files, log);
      log(`${step.program} ENDED, RETURN CODE ${conditionCode(returnCode)}`);
      this.end(step, returnCode);
    } catch (error) {
      failed = true;
      this.fail(step, error);
    }
    this.spool.push(...files.release(failed));
  }

  private execute(step: JobStep, files: Allocation, log: (text: string) => void): number {
    const { db, programs, state, now } = this.system;
    const program = programs.get(step.program);
    if (program === undefined) throw new Abend('S806', `PROGRAM ${step.program} NOT FOUND`);
    const parm = parseParm(step.parm);
    const runDate = parm.get('RUNDATE');
    const today = runDate === undefined ? (state.businessDate ?? localDate(now())) : parseDate(runDate);
    try {
      if (today === undefined) throw new DataError(`PARM RUNDATE=${runDate} IS NOT A DATE. WRITE YYYYMMDD`);
      if (runDate !== undefined) state.businessDate = today;
      return db.unitOfWork(() =>
        program({ program: step.program, db, user: DEFAULT_USER, today, time: localTime(now()), parm, files, log }),
      );
    } catch (error) {
      if (error instanceof DataError) for (const line of error.message.split('\n')) log(line);
      throw error;
    }
  }

  private end({ name }: JobStep, returnCode: number): void {
    this.ended.push({ name, returnCode });
    this.messages.push(`IEF142I ${name} - STEP WAS EXECUTED - COND CODE ${conditionCode(returnCode)}`);
  }

  private fail(step: JobStep, error: unknown): void {
    for (const line of causeOf(error).split('\n')) this.messages.push(`${step.program} ERROR: ${line}`);
    if (error instanceof DataError) {
      this.end(step, RETURN_CODE.severe);
      return;
    }
    const code = error instanceof Abend ? error.code : 'U4038';
    this.abendCode ??= code;
    this.messages.push(`IEF450I ${step.name} - ABEND=${code} - ITS TABLE CHANGES WERE ROLLED BACK`);
  }
}

export function runJob(system: System, jcl: string, symbols: Readonly<Record<string, string>>): JobResult {
  const jobId = `JOB${String(++system.state.jobsRun).padStart(5, '0')}`;
  const jobName = /^\/\/([^\s*]+) +JOB\b/m.exec(jcl)?.[1] ?? 'UNKNOWN';
  const stamp = (text: string): string => `${localTime(system.now())} ${jobId} ${text}`;
  const started = stamp(`$HASP373 ${jobName} STARTED`);
  const run = new JobRun(system);
  const retcode = run.run(jcl, symbols);
  system.catalog.dropTemporaries();
  const listing = jcl
    .trimEnd()
    .split(/\r?\n/)
    .map((text, index) => `${String(index + 1).padStart(5)} ${text}`);
  const spool = [
    systemFile('JESMSGLG', [started, stamp(`$HASP395 ${jobName} ENDED - ${retcode}`)]),
    systemFile('JESJCL', listing),
    systemFile('JESYSMSG', run.messages),
    ...run.spool,
  ];
  return { jobId, jobName, retcode, spool };
}
