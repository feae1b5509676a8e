import { JclError } from '../failures.ts';
import { subparameters } from './operands.ts';

const OPERATORS: Readonly<Record<string, (code: number, returnCode: number) => boolean>> = {
  GT: (code, returnCode) => code > returnCode,
  GE: (code, returnCode) => code >= returnCode,
  EQ: (code, returnCode) => code === returnCode,
  NE: (code, returnCode) => code !== returnCode,
  LT: (code, returnCode) => code < returnCode,
  LE: (code, returnCode) => code <= returnCode,
};

export interface StepEnd {
  readonly name: string;
  readonly returnCode: number;
}

/** Whether to bypass a step, given how the earlier ones ended. */
export type Bypass = (ended: readonly StepEnd[], abended: boolean) => boolean;

export function parseCond(value: string | undefined, line: number, earlierSteps: readonly string[]): Bypass {
  const items = value === undefined ? [] : /^\(\d/.test(value) ? [value] : subparameters(value, line);
  const even = items.includes('EVEN');
  const only = items.includes('ONLY');
  const tests = items
    .filter((item) => item !== 'EVEN' && item !== 'ONLY')
    .map((item) => {
      const [, code, operator = '', step] = /^\((\d{1,4}),([A-Z]{2})(?:,([^,]+))?\)$/.exec(item) ?? [];
      const holds = OPERATORS[operator];
      if (holds === undefined) throw new JclError(line, `COND=${value} IS NOT OF THE FORM (4,LT) OR (4,LT,STEP)`);
      if (step !== undefined && !earlierSteps.includes(step)) {
        throw new JclError(line, `COND NAMES ${step}, WHICH IS NOT AN EARLIER STEP`);
      }
      return ({ name, returnCode }: StepEnd) => (step ?? name) === name && holds(Number(code), returnCode);
    });
  return (ended, abended) => (abended ? !even && !only : only) || tests.some((test) => ended.some(test));
}
