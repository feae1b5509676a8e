/** Turns a document into the files of a plan. */
import { basename } from 'node:path';
import { stringify } from 'yaml';
import { UserError } from '../../errors.ts';
import { PLAN_FILE } from '../load.ts';
import { id as idSchema } from '../schema-parts.ts';
import { type DraftStep, stepOfJobSection, stepOfRunLogRow } from './job-steps.ts';
import { type Line, linesOf, textOf } from './lines.ts';
import { withoutFurniture } from './page-furniture.ts';
import type { ImportPreview } from './preview.ts';
import { expectationsIn, resultsIn } from './proposed-checks.ts';
import { readDocument } from './read-document.ts';
import { type Section, sectionsOf } from './sections.ts';
import { isInstruction, isLabel } from './shapes.ts';
import { type Table, tabDelimited, withTables } from './tables.ts';
import { PICTURE } from './word.ts';

const LONGEST_TITLE = 80;
const MOST_LINES = 30_000;
/** A listing has headings with brackets too, but does not go on to speak of a job. */
const JOB_INTRODUCTION_LINES = 8;
/** Of a document's sentences, this share must tell someone what to do, unless it has jobs or checklists. */
const LEAST_INSTRUCTIONS = 0.2;

export interface Draft {
  /** By path in the plan's folder. */
  readonly files: Readonly<Record<string, string>>;
  readonly preview: ImportPreview;
}

type TabledStep = DraftStep & { readonly table?: Table };

function isPlan(sections: readonly Section[], body: readonly Line[]): boolean {
  // A table whose every question is answered is data.
  const asks = ({ kind, columns, rows }: Table): boolean =>
    kind === 'run-log' || rows.some((row) => !/[\p{L}\d]/u.test(row[columns.length - 1] ?? ''));
  const runs = ({ job, lines }: Section): boolean =>
    job !== undefined && /\b(?:job|jcl)\b/i.test(textOf(lines.slice(0, JOB_INTRODUCTION_LINES)));
  if (sections.some((section) => (section.table ? asks(section.table) : runs(section)))) return true;
  const prose = body.filter(
    (line) => !line.cells && /[a-z]/.test(line.text) && (!isLabel(line) || isInstruction(line)),
  );
  const telling = prose.filter(isInstruction).length + resultsIn(prose).length;
  return telling >= 2 && telling >= prose.length * LEAST_INSTRUCTIONS;
}

function shortTitle(text: string): string {
  const [sentence = ''] = text
    .replace(/^\*([^*]+)\*$/, '$1')
    .replace(/\s+/g, ' ')
    .replace(/ ?[.:] ?$/, '')
    .trim()
    .split(/(?<=[a-z)]{2}|[A-Z\d]{3})[.:](?: |$)/);
  if (sentence.length <= LONGEST_TITLE) return sentence || 'Untitled';
  return `${sentence.slice(0, LONGEST_TITLE).replace(/ \S*$/, '')}…`;
}

function stepsOf(section: Section): TabledStep[] {
  const { title, lines, job, table } = section;
  const manual = textOf(lines) || undefined;
  if (job) {
    const checklist = resultsIn(lines);
    const results =
      checklist.length > 0 ? [{ id: `${job}-RESULTS`, title: `Check the results of ${job}`, checklist }] : [];
    return [stepOfJobSection(section, job), ...results];
  }
  if (table?.kind === 'run-log')
    return [...(manual ? [{ title, manual }] : []), ...table.rows.map((row) => stepOfRunLogRow(table, row))];
  const checklist = expectationsIn(lines);
  const todo = 'Confirm the proposed checks, or make this a screen step that expects them.';
  if (!table) return [{ title, todo: checklist.length > 0 ? todo : undefined, manual, checklist }];
  return [{ title, manual, table }, ...(checklist.length > 0 ? [{ title: `Results: ${title}`, todo, checklist }] : [])];
}

function withIds(steps: readonly TabledStep[]): (TabledStep & { id: string })[] {
  const uses = new Map<string, number>();
  return steps.map(({ id, ...step }, at) => {
    const stem = id !== undefined && idSchema.safeParse(id).success ? id : `STEP${String(at + 1).padStart(2, '0')}`;
    const count = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, count);
    const picture = (step.manual ?? step.instructions)?.includes(PICTURE) ? 'Put the picture into words.' : '';
    const todo = `${step.todo ?? ''} ${picture}`.trim() || undefined;
    return { id: count > 1 ? `${stem}-${count}` : stem, ...step, title: shortTitle(step.title), todo };
  });
}

const withoutEmpties = (step: object): object =>
  Object.fromEntries(Object.entries(step).filter(([, value]) => value !== undefined && Object.keys(value).length > 0));

export async function draftPlan(path: string, encoding?: string): Promise<Draft> {
  const name = basename(path);
  const { text, warning } = await readDocument(path, encoding);
  const lines = linesOf(text);
  if (lines.length > MOST_LINES)
    throw new UserError(`${name} has over 30,000 lines, the limit for a document. Split it.`);
  const { cover, body, leftOut } = withoutFurniture(lines);
  const sections = sectionsOf(withTables(body));
  if (!isPlan(sections, body))
    throw new UserError(
      `${name} does not look like a plan: it has no job sections, run log or checklist to tick, and few instructions. ` +
        'Choose a test plan, a run log or installation instructions.',
    );
  const review = {
    id: 'REVIEW',
    title: 'Review the imported plan',
    todo: `Read this plan against ${name}, finish each step that has a todo, then delete this step.`,
    manual: 'The plan says what the document says.',
  };
  const steps = withIds([review, ...sections.flatMap(stepsOf)]);
  const title = shortTitle(
    cover
      .slice(0, 2)
      .map(({ text }) => text.trim())
      .join(' – ') || name,
  );
  const tableFile = (id: string): string => `checklists/${id}.tsv`;
  const written = steps.map(({ table, ...step }) =>
    withoutEmpties(table ? { ...step, checklist: tableFile(step.id) } : step),
  );
  const plan = { format: 1, title, description: textOf(cover) || undefined, steps: written };
  return {
    files: {
      [PLAN_FILE]: stringify(plan, { lineWidth: 0, aliasDuplicateObjects: false }),
      ...Object.fromEntries(steps.flatMap(({ id, table }) => (table ? [[tableFile(id), tabDelimited(table)]] : []))),
    },
    preview: {
      warning,
      title,
      steps: steps.map(({ id, title, job, table, checklist, todo, manual, instructions }) => ({
        id,
        title,
        kind: job ? 'job' : 'manual',
        text: manual ?? instructions ?? '',
        rows: table?.rows.length ?? checklist?.length ?? 0,
        todo,
      })),
      leftOut: [...new Set(leftOut.map(({ text }) => text.trim().replace(/^(page )\d+/i, '$1N')))],
    },
  };
}
