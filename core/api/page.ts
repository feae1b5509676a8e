import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context, MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { getMimeType } from 'hono/utils/mime';
import { UserError } from '../errors.ts';
import { installedPath } from '../installation.ts';

const PAGE_FOLDER = installedPath('dist/renderer');
const SELF = "'self'";
const NONE = "'none'";

export const ASSETS_PATH = '/assets/';

export const pageHeaders: MiddlewareHandler = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: [NONE],
    scriptSrc: [SELF],
    workerSrc: [SELF],
    connectSrc: [SELF],
    // Monaco places its lines with style attributes and draws with data: images.
    styleSrc: [SELF, "'unsafe-inline'"],
    imgSrc: [SELF, 'data:'],
    fontSrc: [SELF],
    baseUri: [NONE],
    formAction: [NONE],
    frameAncestors: [NONE],
  },
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
});

export function requireBuiltPage(): void {
  if (existsSync(join(PAGE_FOLDER, 'index.html'))) return;
  throw new UserError(`${PAGE_FOLDER}: the window has not been built. Run "npm run build".`);
}

async function builtFile(path: string): Promise<string | undefined> {
  if (path === '/') return 'index.html';
  const asset = (await readdir(join(PAGE_FOLDER, ASSETS_PATH))).find((name) => path === ASSETS_PATH + name);
  return asset && ASSETS_PATH + asset;
}

/** Serves only names that the build wrote; the request's own path never reaches the disk. */
export async function servePage(context: Context): Promise<Response> {
  requireBuiltPage();
  const file = await builtFile(context.req.path);
  if (file === undefined) return context.notFound();
  return new Response(await readFile(join(PAGE_FOLDER, file)), {
    headers: {
      'Content-Type': getMimeType(file) ?? 'application/octet-stream',
      'Cache-Control': file.startsWith(ASSETS_PATH) ? 'max-age=31536000, immutable' : 'no-store',
    },
  });
}
