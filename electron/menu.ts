import type { MenuItemConstructorOptions as Item } from 'electron';

/** `inPage` runs a script in the window: the page has no bridge to the shell, and needs none. */
export function menuTemplate(platform: NodeJS.Platform, inPage: (script: string) => void): Item[] {
  const onMac = (...items: Item[]): Item[] => (platform === 'darwin' ? items : []);
  const offMac = (...items: Item[]): Item[] => (platform === 'darwin' ? [] : items);
  const item = (label: string, script: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => inPage(script),
  });
  const line: Item = { type: 'separator' };
  return [
    ...onMac({ role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        item('Open Workspace…', 'location.hash = "view=workspaces"', 'CmdOrCtrl+O'),
        item('Compare Files…', 'location.hash = "view=compare"', 'CmdOrCtrl+Shift+O'),
        line,
        ...onMac({ role: 'close' }),
        ...offMac({ role: 'quit' }),
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        item('Plans', 'location.hash = ""', 'CmdOrCtrl+1'),
        item('Back', 'history.back()', platform === 'darwin' ? 'Cmd+[' : 'Alt+Left'),
        item('Forward', 'history.forward()', platform === 'darwin' ? 'Cmd+]' : 'Alt+Right'),
        { role: 'reload' },
        line,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
      ],
    },
    ...onMac({ role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [
        // No function key is an accelerator: the 3270 terminal needs them all.
        item('Keyboard Shortcuts', 'dispatchEvent(new KeyboardEvent("keydown", { key: "F1" }))'),
        ...offMac({ role: 'about' }),
      ],
    },
  ];
}
