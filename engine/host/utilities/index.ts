import { ANY_LENGTH } from '../allocation.ts';
import { type Program, RETURN_CODE, type Step } from '../application.ts';
import { DataError } from '../failures.ts';
import { dsntep2 } from './dsntep2.ts';
import { sort } from './sort.ts';

function copy({ files }: Step): number {
  const write = files.output('SYSUT2', ANY_LENGTH);
  for (const { text } of files.records('SYSUT1')) write(text);
  return RETURN_CODE.ok;
}

function batchTso(step: Step): number {
  const commands = step.files.records('SYSTSIN').map(({ text }) => text.trim());
  const write = step.files.output('SYSTSPRT', ANY_LENGTH);
  for (const command of commands) write(command);
  if (!commands.some((command) => /^RUN +PROG(RAM)? *\(DSNTEP[24]\)/.test(command))) {
    throw new DataError('SYSTSIN MUST HOLD RUN PROGRAM(DSNTEP2). NO OTHER TSO COMMAND IS SUPPORTED');
  }
  return dsntep2(step);
}

export const UTILITIES: Readonly<Record<string, Program>> = {
  IEFBR14: () => RETURN_CODE.ok,
  IEBGENER: copy,
  IKJEFT01: batchTso,
  SORT: sort,
};
