import { InvalidArgumentError } from 'commander';

export const RUN_HELP = "a run's id or folder, or latest";
export const BY_HELP = 'your name (default: GREENBAR_TESTER, else your login)';

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
