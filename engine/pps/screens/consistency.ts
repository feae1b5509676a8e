import type { Dialog, Environment } from '../../host/application.ts';
import type { Message } from '../edits/findings.ts';
import type { Employee } from '../tables/edb.ts';
import { BODY_ROW, frame, type Session } from './frame.ts';

const MOST_MESSAGES = 16;

/** Lists why an update was rejected. Any key goes back to what was typed. */
export function consistencyScreen(
  session: Session,
  environment: Environment,
  employee: Employee,
  messages: readonly Message[],
  back: (now: Environment) => Dialog,
): Dialog {
  const map = frame(session, environment, { title: 'Consistency Edit', employee, keys: ['3-Return'] });
  for (const [index, { number, severity, text }] of messages.slice(0, MOST_MESSAGES).entries()) {
    map.put(BODY_ROW + index, 1, `${number} ${severity.online} ${text}`, { bright: true });
  }
  return { map, respond: (_input, now) => back(now) };
}
