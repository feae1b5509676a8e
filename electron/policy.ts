/** What the page may do. Nothing here loads Electron, so it is tested without the binary. */
import type { Handler } from '../core/api/handler.ts';
import { isAppUrl } from './app-address.ts';

const BLOB = 'blob:';

export async function answerApp(handler: Handler, request: Request): Promise<Response> {
  if (!isAppUrl(request.url)) return new Response(null, { status: 404 });
  const origin = request.headers.get('Origin');
  return origin === null || isAppUrl(origin) ? handler.fetch(request) : new Response(null, { status: 403 });
}

/** Electron grants every permission unless told otherwise. The page needs only to copy. */
export function isPermitted(permission: string, url: string): boolean {
  return permission === 'clipboard-sanitized-write' && isAppUrl(url);
}

export function isOwnDownload(url: string): boolean {
  return url.startsWith(BLOB) && isAppUrl(url.slice(BLOB.length));
}
