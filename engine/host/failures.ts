/** The job cannot be read or its data sets cannot be allocated. */
export class JclError extends Error {
  constructor(line: number, cause: string) {
    super(`JCL LINE ${line}: ${cause}`);
  }
}

export class Abend extends Error {
  /** Such as `S806`. */
  readonly code: string;

  constructor(code: string, cause: string) {
    super(cause);
    this.code = code;
  }
}

/** Input that a program cannot go on with. Its step is rolled back and ends with return code 12. */
export class DataError extends Error {}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
