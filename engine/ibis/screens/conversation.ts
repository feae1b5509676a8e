/** The frame round every panel, the menu, and the keys that mean the same everywhere. */
import type { Dialog, Environment, Transaction } from '../../host/application.ts';
import { ScreenMap } from '../../host/screen-map.ts';
import { shortDate } from '../../kit/dates.ts';
import { messageText, Refusal, refuse } from '../messages.ts';
import type { Values } from '../periods.ts';
import { field, type Handler, type OnlineFunction, type Panel, type Shown } from './panel.ts';

function framed({ panel, values = {}, notice }: Shown, environment: Environment): ScreenMap {
  const { db, today, user } = environment;
  const map = new ScreenMap().put(1, 1, shortDate(today)).centre(1, panel.title, { bright: true }).put(1, 71, user);
  if (notice) map.put(0, 1, messageText(db, notice), { bright: true });
  panel.draw(map, values, environment);
  if (panel.code === undefined) return map.put(23, 1, panel.legend);
  return map
    .put(1, 65, panel.code)
    .flow(21, [
      field('NEXT KEY SSN', 'ssn', 11, values),
      field('PPD', 'ppd', 3, values),
      field('FISCAL YR', 'year', 9, values),
    ])
    .flow(22, [field('NEXT FUNCTION', 'next', 4, values)])
    .put(23, 1, `2-MENU  ${panel.legend}`);
}

function menuOf(functions: readonly OnlineFunction[]): OnlineFunction {
  const [code, title] = ['MENU', 'Pay & Effort Functions'];
  const panel: Panel = {
    code,
    title,
    legend: '',
    keys: {},
    draw(map): void {
      for (const [row, each] of functions.entries()) map.put(4 + row, 20, `${each.code}  ${each.title}`);
    },
  };
  return { code, title, open: () => ({ panel }) };
}

export function conversation(functions: readonly OnlineFunction[]): Transaction {
  const menu = menuOf(functions);
  const opener = (wanted: string): Handler =>
    [menu, ...functions].find(({ code }) => code === wanted)?.open ?? refuse('NO-FUNCTION', wanted);

  function handlerFor({ code, keys, showing = {} }: Panel, key: string, typed: Values): Handler {
    if (code === undefined || !['ENTER', 'PF2'].includes(key)) return keys[key] ?? refuse('BAD-KEY', key);
    if (key === 'PF2') return menu.open;
    if (typed.next) return opener(typed.next);
    const isSameKey = Object.entries(showing).every(([name, value]) => typed[name] === value);
    return (isSameKey && keys.ENTER) || opener(code);
  }

  function dialogOf(shown: Shown, environment: Environment): Dialog {
    return {
      map: framed(shown, environment),
      respond(input, now): Dialog {
        const typed = { ...shown.values, ...input.values };
        try {
          const next = handlerFor(shown.panel, input.key, typed)(typed, now);
          const { ssn = '', ppd = '', year = '' } = typed;
          return dialogOf({ ...next, values: { ssn, ppd, year, ...next.values } }, now);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return dialogOf({ panel: shown.panel, values: typed, notice: error.notice }, now);
        }
      },
    };
  }

  return (environment) => dialogOf(menu.open({}, environment), environment);
}
