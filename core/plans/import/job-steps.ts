/** Job steps, from a job's section or a run log's row. */
import { MEMBER_NAME } from '../schema.ts';
import { type Line, textOf } from './lines.ts';
import { messagesIn } from './proposed-checks.ts';
import type { Section } from './sections.ts';
import { jobOfHeading } from './shapes.ts';
import { JOB_COLUMN, type Table } from './tables.ts';

interface DraftOutput {
  as?: 'report';
  dataset?: string;
  contains?: string[];
  absent?: string[];
}

/** A step as it goes into plan.yaml. Without an id, it is given one. */
export interface DraftStep {
  id?: string;
  title: string;
  run?: string;
  todo?: string;
  instructions?: string;
  job?: string;
  inputs?: string[];
  reads?: string[];
  updates?: string[];
  outputs?: Record<string, DraftOutput>;
  manual?: string;
  checklist?: string | string[];
}

const NAME = '[A-Z][A-Z\\d]{1,7}';
/** `LIBRARY (MEMBER)`, `LIBRARY PDS member MEMBER` or `member MEMBER`. */
const MEMBER_MENTION = new RegExp(
  `\\b(${NAME}) ?\\((${NAME})\\)|(?:\\b(${NAME}) (?:PDS )?)?\\bmember (${NAME})\\b`,
  'g',
);
const REPORT_MENTION = new RegExp(`^\\s*([A-Z]+\\d[A-Z\\d]*)(?:, [A-Z][^.]*| [Rr]eport)$|\\b[Rr]eport (${NAME})\\b`);
const DATA_SET_MENTION = new RegExp(`\\b(?:${NAME}\\.){2,}(${NAME})\\b`);
/** Where messages are looked for when the document names no report. */
const ANY_LISTING = 'SYSPRINT';

const inputPath = (library: string | undefined, member: string): string =>
  `${library && library !== 'PDS' ? library.toLowerCase() : 'data'}/${member}`;

function todoFor(job: string, { inputs = [], outputs = {} }: Pick<DraftStep, 'inputs' | 'outputs'>): string {
  const confirm =
    Object.keys(outputs).length > 0 ? "Confirm each output's DD name and checks." : 'Name any outputs to compare.';
  return `Add ${[`jcl/${job}.jcl`, ...inputs].join(', ')}. ${confirm}`;
}

function filesIn(
  lines: readonly Line[],
  job: string,
): { inputs: string[]; outputs: Record<string, DraftOutput>; latest: Map<Line, string> } {
  const inputs = new Set<string>();
  const outputs: Record<string, DraftOutput> = {};
  const latest = new Map<Line, string>();
  let report: string | undefined;
  const addReport = (name: string | undefined): void => {
    if (name === undefined || name === job || !MEMBER_NAME.test(name) || /^(?:COM|LPT)\d$/.test(name)) return;
    outputs[name] ??= { as: 'report' };
    report = name;
  };
  for (const line of lines.filter((each) => !jobOfHeading(each))) {
    addReport(REPORT_MENTION.exec(line.text)?.slice(1).find(Boolean));
    for (const sentence of line.text.split(/(?<=\.) /)) {
      const isOutput = /\b(?:reports?|output|listing)\b/i.test(sentence) && !/\binput\b/i.test(sentence);
      for (const [, library, inBrackets, named, afterWord] of sentence.matchAll(MEMBER_MENTION)) {
        const member = inBrackets ?? afterWord ?? job;
        if (isOutput) addReport(member);
        else if (member !== job) inputs.add(inputPath(library ?? named, member));
      }
      const [, dataset] = DATA_SET_MENTION.exec(sentence) ?? [];
      if (dataset && isOutput) outputs[dataset] ??= { dataset };
    }
    if (report) latest.set(line, report);
  }
  return { inputs: [...inputs], outputs, latest };
}

export function stepOfJobSection({ title, lines }: Section, job: string): DraftStep {
  const { inputs, outputs, latest } = filesIn(lines, job);
  for (const { text, isDenied, line } of messagesIn(lines)) {
    const name = latest.get(line) ?? [...latest.values()][0] ?? ANY_LISTING;
    const key = isDenied ? 'absent' : 'contains';
    outputs[name] = { ...outputs[name], [key]: [...(outputs[name]?.[key] ?? []), text] };
  }
  return { id: job, title, todo: todoFor(job, { inputs, outputs }), instructions: textOf(lines), job, inputs, outputs };
}

/** A run log stars its files, and gives two stars to a report. What has no star is a database. */
function entriesIn(cell: string): { files: { library?: string; name: string; isReport: boolean }[]; others: string[] } {
  const files: ReturnType<typeof entriesIn>['files'] = [];
  let library: string | undefined;
  const entry = new RegExp(`(?:\\b(${NAME}) ?)?\\((${NAME})\\)(\\**)|\\b(${NAME})(\\*+)`, 'g');
  const rest = cell.replace(entry, (_, named, member, memberStars, name, stars) => {
    library = member ? (named ?? library) : undefined;
    files.push({ library, name: member ?? name, isReport: (memberStars ?? stars).length > 1 });
    return ',';
  });
  return { files, others: rest.split(/[,;]/).flatMap((other) => other.trim() || []) };
}

export function stepOfRunLogRow({ columns }: Table, row: readonly string[]): DraftStep {
  const under = (heading: RegExp): string => row[columns.findIndex((name) => heading.test(name))] ?? '';
  const name = under(JOB_COLUMN);
  const title = under(/^(?:note|desc|comment|purpose)/i).replace(/^[,\s]+/, '') || name || 'Run log row';
  const run = /^0*([1-9]\d{0,3}[A-Z]?)\.?$/.exec(under(/^(?:run|step|seq|no|#)\b/i))?.[1];
  const asWritten = row.flatMap((cell, at) => (cell ? `${columns[at] ?? 'Also'}: ${cell}` : [])).join('\n');
  const id = /^[A-Za-z][A-Za-z\d]{0,19}(?=\**$)/.exec(name)?.[0].toUpperCase();
  const [read, written] = [under(/^input/i), under(/^output/i)];
  if (id === undefined || !(read || written || under(/^job ?(?:no|num|id|#)/i)))
    return { id, title, run, todo: 'This row names no job that ran. Say what a person must do.', manual: asWritten };
  const job = id.slice(0, 8);
  const [taken, made] = [entriesIn(read), entriesIn(written)];
  const inputs = taken.files.map((file) => inputPath(file.library, file.name));
  const outputs = Object.fromEntries(
    made.files.map((file): [string, DraftOutput] => [
      file.name,
      file.isReport ? { as: 'report' } : { dataset: file.library ? `${file.library}(${file.name})` : file.name },
    ]),
  );
  const todo =
    (job === id ? '' : `${id} is too long for a member: correct "job". `) + todoFor(job, { inputs, outputs });
  return {
    id,
    title,
    run,
    todo,
    instructions: asWritten,
    job,
    inputs,
    reads: taken.others,
    updates: made.others,
    outputs,
  };
}
