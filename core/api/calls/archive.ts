export interface ArchiveSearch {
  readonly text?: string;
  readonly report?: string;
  readonly plan?: string;
  /** The first and last day on which a run started, as `YYYY-MM-DD`. */
  readonly from?: string;
  readonly to?: string;
  readonly limit: number;
}

export interface ArchiveHit {
  readonly run: string;
  readonly plan: string;
  readonly startedAt: string;
  readonly step: string;
  readonly output: string;
  readonly line: number;
  readonly page?: number;
  readonly text: string;
}

export interface PruneRequest {
  readonly before?: string;
  readonly keep?: number;
  readonly plan?: string;
  /** The runs that the user saw listed and agreed to delete. Without it, nothing is deleted. */
  readonly agreed?: readonly string[];
}

export interface ArchiveCalls {
  'archive/search': (input: ArchiveSearch) => {
    readonly hits: readonly ArchiveHit[];
    readonly more: boolean;
    readonly unread: readonly string[];
  };
  'archive/prune': (input: PruneRequest) => {
    readonly runs: readonly string[];
    readonly spared: readonly { readonly run: string; readonly why: string }[];
  };
}
