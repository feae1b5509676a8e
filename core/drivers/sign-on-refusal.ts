/** A fault crosses threads and the journal as its message alone, so a refused sign-on is known by these words. */

export const REFUSED_BY_ZOSMF = 'HTTP 401';
/** As `signedOnTerminal` begins its message. */
const REFUSED_ON_SCREEN = 'Could not sign on';

export function tellsOfRefusedSignOn(message = ''): boolean {
  return message.includes(REFUSED_BY_ZOSMF) || message.includes(REFUSED_ON_SCREEN);
}
