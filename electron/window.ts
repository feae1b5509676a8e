import { BrowserWindow } from 'electron';
import { APP_URL, isAppUrl } from './app-address.ts';

const SIZE = { width: 1440, height: 900, minWidth: 960, minHeight: 600 };

export async function openWindow(): Promise<void> {
  const window = new BrowserWindow({
    ...SIZE,
    title: 'Greenbar',
    autoHideMenuBar: true,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    if (!isAppUrl(event.url)) event.preventDefault();
  });
  await window.loadURL(APP_URL);
}
