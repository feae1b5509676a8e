/** What the reference host offers to the outside: no more than JES, a catalog and a 3270 line would. */

export interface HostOptions {
  /** Holds all of the host's state as plain files, whole between calls, so a copy of it is a checkpoint. */
  readonly folder: string;
  readonly now: () => Date;
}

export interface SpoolFile {
  readonly stepName: string;
  readonly ddName: string;
  /** With an `A` where column 1 is ASA carriage control. */
  readonly recfm: string;
  readonly lrecl: number;
  readonly content: Uint8Array;
}

export interface JobResult {
  /** Such as `JOB00012`. */
  readonly jobId: string;
  readonly jobName: string;
  /** As JES words it: `CC 0004`, `JCL ERROR`, `ABEND S806`, `ABEND U0100`. */
  readonly retcode: string;
  /** Starts with JESMSGLG, JESJCL and JESYSMSG, which say why a job ended badly. */
  readonly spool: readonly SpoolFile[];
}

/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Its position is that of its first character; the cell before it holds the 3270 attribute and shows blank. */
export interface ScreenField extends Position {
  readonly length: number;
  readonly input: boolean;
  readonly hidden: boolean;
  readonly bright: boolean;
}

export interface Screen {
  /** 24 lines of 80 characters, blank where a field is hidden. */
  readonly lines: readonly string[];
  readonly fields: readonly ScreenField[];
  readonly cursor: Position;
}

export interface Keystroke {
  /** `ENTER`, `CLEAR`, `PF1` to `PF24`, `PA1` to `PA3`. */
  readonly key: string;
  readonly cursor: Position;
  /** The whole new text of each modified field, at the field's position. */
  readonly entries: readonly (Position & { readonly text: string })[];
}

export interface TerminalSession {
  screen(): Screen;
  press(keystroke: Keystroke): Screen;
}

/** Data set names are full, with any member in brackets: `PAYDIST.R1889.CARDLIB(DOSTRANS)`. */
export interface Host {
  submit(jcl: string, symbols: Readonly<Record<string, string>>): JobResult;
  /** Text arrives as lines ended by LF, one byte a character (Latin-1), perhaps with trailing blanks cut. */
  writeDataSet(name: string, content: Uint8Array): void;
  readDataSet(name: string): Uint8Array | undefined;
  deleteDataSet(name: string): void;
  /** Starts at the main menu, signed on as `user`. */
  connect(user?: string): TerminalSession;
  close(): void;
}
