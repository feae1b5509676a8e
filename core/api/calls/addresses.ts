import type { CompareOptions } from '../../compare/options.ts';

export type { CompareOptions, OptionDescription } from '../../compare/options.ts';

export interface RunAddress {
  readonly run: string;
}

export interface OutputAddress extends RunAddress {
  readonly step: string;
  readonly output: string;
}

/** Each file, and any among the options, is the id of an upload. */
export interface FilesAddress {
  readonly golden: string;
  readonly actual: string;
  readonly options: CompareOptions;
}

/** Where a comparison comes from. */
export type ComparisonAddress =
  | ({ readonly kind: 'output' } & OutputAddress)
  | ({ readonly kind: 'files' } & FilesAddress)
  | ({ readonly kind: 'runs'; readonly against: string } & OutputAddress);
