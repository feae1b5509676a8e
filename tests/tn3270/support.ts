import { onTestFinished } from 'vitest';
import { connectTn3270 } from '../../core/drivers/tn3270/driver.ts';
import { ScreenMap } from '../../engine/host/screen-map.ts';
import { startTn3270 } from '../support/tn3270-server.ts';

export const NEVER = new AbortController().signal;
export const [NAME, PIN] = [2, 3].map((row) => ({ row, column: 10 }));

export const formScreen = (message) =>
  new ScreenMap()
    .put(0, 1, 'FORM')
    .put(2, 1, 'Name:')
    .put(2, 10, '', { length: 40, input: true })
    .put(3, 1, 'Pin:')
    .put(3, 10, '', { length: 12, input: true, hidden: true })
    .put(22, 1, message, { bright: true })
    .render();

/** Answers each key by naming it. */
export const FORM_HOST = {
  connect: () => ({ screen: () => formScreen('READY [1]'), press: ({ key }) => formScreen(`GOT ${key}`) }),
};

export async function serving(options = {}, host = FORM_HOST) {
  const server = await startTn3270(host, options);
  onTestFinished(server.close);
  return server;
}

export async function connect({ port }, settings = {}, { folder = '.', signal = NEVER } = {}) {
  const written = { host: '127.0.0.1', port, tls: false, ...settings };
  const terminal = await connectTn3270(written, { workspace: { folder } }, signal);
  onTestFinished(terminal.close);
  return terminal;
}

export const press = (terminal, keystroke = {}, signal = NEVER) =>
  terminal.press({ key: 'ENTER', cursor: NAME, entries: [], ...keystroke }, signal);

export const messageOf = (screen) => screen.lines[22].trim();
