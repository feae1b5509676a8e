export type NoInput = Record<string, never>;

/** The body of every answer that is not 200. */
export interface Refusal {
  readonly error: string;
}

/** An answer that is sent as a file to save, not as JSON. */
export interface Download {
  readonly fileName: string;
  readonly content: Blob;
}

/** A file that the user chose or dropped, once `upload` has sent it. */
export interface Upload {
  readonly id: string;
  readonly name: string;
}
