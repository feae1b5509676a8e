export interface PreviewedStep {
  readonly id: string;
  readonly title: string;
  readonly kind: 'job' | 'manual';
  /** The document's words. */
  readonly text: string;
  /** How many there are to tick. */
  readonly rows: number;
  readonly todo?: string;
}

/** What an import makes of a document. */
export interface ImportPreview {
  readonly title: string;
  readonly warning?: string;
  readonly steps: readonly PreviewedStep[];
  /** Page headers and the table of contents, each line once. */
  readonly leftOut: readonly string[];
}
