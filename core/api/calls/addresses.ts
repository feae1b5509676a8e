export interface RunAddress {
  readonly run: string;
}

export interface OutputAddress extends RunAddress {
  readonly step: string;
  readonly output: string;
}

/** Where a comparison comes from. */
export type ComparisonAddress = { readonly kind: 'output' } & OutputAddress;
