import { join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, type Session, screen } from 'electron';
import { installedPath } from '../core/installation.ts';
import { isAppUrl } from './app-address.ts';
import { menuTemplate } from './menu.ts';
import { isOwnDownload, isPermitted } from './policy.ts';
import { saveState, startingState } from './window-state.ts';

const LEAVE = 0;
const STAY = 1;

function guardSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, permission, grant, { requestingUrl }) =>
    grant(isPermitted(permission, requestingUrl)),
  );
  session.setPermissionCheckHandler((_contents, permission, origin) => isPermitted(permission, origin));
  session.on('will-download', (event, item) => {
    if (!isOwnDownload(item.getURL())) event.preventDefault();
    else item.setSaveDialogOptions({ defaultPath: join(app.getPath('downloads'), item.getFilename()) });
  });
}

function guardPage(window: BrowserWindow): void {
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-attach-webview', (event) => event.preventDefault());
  page.on('will-frame-navigate', (event) => {
    if (!isAppUrl(event.url)) event.preventDefault();
  });
  // A browser asks about unsaved edits by itself; Electron would silently refuse to close.
  page.on('will-prevent-unload', (event) => {
    const message = 'Leave without saving your changes?';
    const answer = dialog.showMessageBoxSync(window, {
      type: 'question',
      message,
      buttons: ['Leave', 'Stay'],
      defaultId: STAY,
      cancelId: STAY,
    });
    if (answer === LEAVE) event.preventDefault();
  });
}

export function createWindow(): BrowserWindow {
  const areas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const { maximized, ...bounds } = startingState(screen.getPrimaryDisplay().workArea, areas);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 600,
    show: false,
    title: 'Greenbar',
    icon: installedPath('electron/icon.png'),
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  guardSession(window.webContents.session);
  guardPage(window);
  window.once('ready-to-show', () => {
    if (maximized) window.maximize();
    window.show();
  });
  window.on('close', () => saveState({ ...window.getNormalBounds(), maximized: window.isMaximized() }));
  const inPage = (script: string): void => void window.webContents.executeJavaScript(script);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform, inPage)));
  return window;
}

export async function askForFolder(window: BrowserWindow): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a workspace',
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0];
}
