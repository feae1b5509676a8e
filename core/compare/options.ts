/** Keys are spelled as in a plan; on the command line each is a `--flag`. Values stay text until they are used. */
export interface CompareOptions {
  readonly as?: string;
  readonly mask?: readonly string[];
  readonly 'mask-columns'?: readonly string[];
  readonly tolerance?: string;
}

export interface OptionDescription {
  /** A `list` flag can be repeated; a `switch` takes no value; a `file` is a path that a run keeps with its plan. */
  readonly takes: 'text' | 'list' | 'switch' | 'file';
  /** The value's name in help, such as `PATTERN`. */
  readonly value?: string;
  readonly help: string;
}

/** The one table from which the command line's flags and a plan's keys are both made. */
export const COMPARE_OPTIONS: Readonly<Record<keyof CompareOptions, OptionDescription>> = {
  as: { takes: 'text', value: 'KIND', help: 'text or report; detected if left out' },
  mask: { takes: 'list', value: 'PATTERN', help: 'excuse differences inside what this regular expression matches' },
  'mask-columns': { takes: 'list', value: '[LINE:]FROM-TO', help: 'excuse these columns, on one line or on all' },
  tolerance: { takes: 'text', value: 'AMOUNT', help: 'excuse amounts that differ by this much or less' },
};
