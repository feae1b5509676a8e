import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, protocol } from 'electron';
import { createHandler } from '../core/api/handler.ts';
import { workspaceAtLaunch } from '../core/choose-workspace.ts';
import { describeError } from '../core/errors.ts';
import { settingsFolder } from '../core/settings.ts';
import { openWorkspace } from '../core/workspace.ts';
import { APP_SCHEME, APP_URL } from './app-address.ts';
import { namedWorkspace } from './arguments.ts';
import { answerApp } from './policy.ts';
import { askForFolder, createWindow } from './window.ts';

const COULD_NOT_START = 2;

async function start(named: string | undefined): Promise<void> {
  const handler = createHandler(workspaceAtLaunch(named), () => askForFolder(window));
  protocol.handle(APP_SCHEME, (request) => answerApp(handler, request));
  const window = createWindow();
  const switchTo = async (folder: string): Promise<void> => {
    await handler.open(openWorkspace(folder));
    await window.loadURL(APP_URL);
  };
  app.on('second-instance', (_event, _args, _folder, data) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    const { workspace } = data as { workspace?: string };
    if (workspace === undefined) return;
    switchTo(workspace).catch((error: unknown) =>
      dialog.showErrorBox('The workspace could not be opened', describeError(error)),
    );
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void handler.close().finally(() => app.exit());
  });
  await window.loadURL(APP_URL);
}

async function launch(): Promise<void> {
  const workspace = namedWorkspace(process.argv.slice(1));
  // The lock lives in this folder, so a GREENBAR_HOME of its own makes an instance of its own.
  const userData = join(settingsFolder(), 'electron');
  mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
  // Sent as data, because Chromium reorders a second instance's arguments.
  if (!app.requestSingleInstanceLock(workspace === undefined ? {} : { workspace })) return app.quit();
  await app.whenReady();
  await start(workspace);
}

protocol.registerSchemesAsPrivileged([
  { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
]);
app.enableSandbox();
app.on('window-all-closed', () => app.quit());

// Not awaited: Electron sends `ready` only after this module has finished loading.
launch().catch((error: unknown) => {
  dialog.showErrorBox('Greenbar could not start', describeError(error));
  app.exit(COULD_NOT_START);
});
