import picocolors from 'picocolors';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';

/** picocolors alone would colour a pipe on Windows and in CI. */
export const colours = picocolors.createColors(wanted && !NO_COLOR);

export const CLEAR_LINE = '\r\u001B[2K';

/** Keeps a file's control characters from moving the cursor or recolouring the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}
