/** All that the runner may ask of a system under test. */

export const SCREEN_ROWS = 24;

/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface ScreenField extends Position {
  readonly length: number;
  readonly input: boolean;
  readonly hidden: boolean;
  readonly bright: boolean;
}

export interface ScreenLayout {
  readonly fields: readonly ScreenField[];
  readonly cursor: Position;
}

export interface Screen extends ScreenLayout {
  /** Blank where a field is hidden. */
  readonly lines: readonly string[];
}

export interface Keystroke {
  readonly key: string;
  readonly cursor: Position;
  /** The whole new text of each field typed in. */
  readonly entries: readonly (Position & { readonly text: string })[];
}

export interface Terminal {
  readonly firstScreen: Screen;
  press(keystroke: Keystroke, signal: AbortSignal): Promise<Screen>;
  close(): Promise<void>;
}

export interface SpoolFile {
  readonly stepName: string;
  readonly ddName: string;
  save(path: string): Promise<void>;
}

export interface FinishedJob {
  /** As JES words it, such as `CC 0004`; null where the host gave none. */
  readonly retcode: string | null;
  readonly spool: readonly SpoolFile[];
}

export interface JobRequest {
  readonly jcl: string;
  readonly symbols: Readonly<Record<string, string>>;
  readonly onSubmitted: (jobId: string) => void;
}

export interface Driver {
  /** The prefix of the plan's data sets. */
  readonly hlq: string;
  runJob(request: JobRequest, signal: AbortSignal): Promise<FinishedJob>;
  writeDataSet(name: string, content: Uint8Array, signal: AbortSignal): Promise<void>;
  /** False where there is no such data set. */
  saveDataSet(name: string, path: string, signal: AbortSignal): Promise<boolean>;
  deleteDataSet(name: string, signal: AbortSignal): Promise<void>;
  connect(signal: AbortSignal): Promise<Terminal>;
  close(): Promise<void>;
}
