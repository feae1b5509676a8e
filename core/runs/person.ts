import { userInfo } from 'node:os';
import { readSettings } from '../settings.ts';

/** The name that a person gives, else GREENBAR_TESTER, else the one set in the window, else the login. It is a claim, not a proof. */
export function personName(given?: string): string {
  const name = given?.trim() || process.env.GREENBAR_TESTER?.trim() || readSettings().name?.trim();
  if (name) return name.replace(/\s+/g, ' ').slice(0, 200);
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return 'unknown';
  }
}
