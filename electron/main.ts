import { parseArgs } from 'node:util';
import { app, dialog, protocol, session } from 'electron';
import { createHandler } from '../core/api/handler.ts';
import { describeError } from '../core/errors.ts';
import { openWorkspace } from '../core/workspace.ts';
import { APP_SCHEME, isAppUrl } from './app-address.ts';
import { openWindow } from './window.ts';

const COULD_NOT_START = 2;

function workspaceFolder(): string {
  // Not strict: Chromium's own switches come on the same command line.
  const { values } = parseArgs({
    args: process.argv.slice(1),
    options: { workspace: { type: 'string' } },
    strict: false,
  });
  return typeof values.workspace === 'string' ? values.workspace : '.';
}

async function start(): Promise<void> {
  const handler = createHandler(openWorkspace(workspaceFolder()));
  protocol.handle(APP_SCHEME, (request) =>
    isAppUrl(request.url) ? handler.fetch(request) : new Response(null, { status: 404 }),
  );
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  app.once('will-quit', (event) => {
    event.preventDefault();
    void handler.close().finally(() => app.exit());
  });
  await openWindow();
}

protocol.registerSchemesAsPrivileged([
  { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
]);
app.enableSandbox();
app.on('window-all-closed', () => app.quit());

// Not awaited: Electron sends `ready` only after this module has finished loading.
app
  .whenReady()
  .then(start)
  .catch((error: unknown) => {
    dialog.showErrorBox('Greenbar could not start', describeError(error));
    app.exit(COULD_NOT_START);
  });
