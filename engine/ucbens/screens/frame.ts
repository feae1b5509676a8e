import type { Environment } from '../../host/application.ts';
import { type LabelledField, ScreenMap } from '../../host/screen-map.ts';
import { longDate } from '../../kit/dates.ts';
import { QUEUES } from '../queues.ts';
import { message } from '../tables.ts';

const MESSAGE_ROW = 22;

export function loanScreen({ db, today, user }: Environment, queue: string, keys: string, code?: string): ScreenMap {
  return new ScreenMap()
    .put(0, 1, 'UCBENS 403(b) Loans')
    .centre(0, QUEUES.get(queue)?.title ?? '', { bright: true })
    .put(0, 59, `${user.padEnd(8)} ${longDate(today)}`)
    .put(MESSAGE_ROW, 1, code ? message(db, code) : '', { bright: true })
    .put(MESSAGE_ROW + 1, 1, keys);
}

export function entry(label: string, name: string, length: number, text = ''): LabelledField {
  return { label, name, length, text, input: true };
}
