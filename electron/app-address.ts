export const APP_SCHEME = 'greenbar';
export const APP_URL = `${APP_SCHEME}://app/`;

/** Compares scheme and host, because Node gives every custom scheme the origin "null". */
export function isAppUrl(url: string): boolean {
  const own = new URL(APP_URL);
  const other = URL.canParse(url) ? new URL(url) : undefined;
  return other?.protocol === own.protocol && other.host === own.host;
}
