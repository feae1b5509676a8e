import type { Dialog, Environment } from '../../host/application.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import {
  BODY_ROW,
  commonKeys,
  frame,
  type Notice,
  type OnlineFunction,
  type Session,
  type Values,
  withNextFunction,
} from './frame.ts';

const INDENT = 10;

export interface Menu {
  readonly title: string;
  readonly menu: string;
  /** Fields that its functions need besides the ID. */
  readonly fields?: (values: Values) => LabelledField[];
}

/** A menu lists the functions that name it as theirs. */
export function menuScreen(
  { title, menu, fields }: Menu,
  functions: () => Readonly<Record<string, OnlineFunction>>,
): OnlineFunction {
  const show = (session: Session, environment: Environment, values: Values, notice?: Notice): Dialog => {
    const map = frame(session, environment, { title, keys: ['3-PrevMenu'], notice });
    const choices = Object.entries(functions()).filter(
      ([code, choice]) => choice.menu === session.code && code !== session.code,
    );
    for (const [index, [code, choice]] of choices.entries())
      map.put(BODY_ROW + index, INDENT, `${code}  ${choice.title}`);
    return {
      map: withNextFunction(map, values, fields?.(values)),
      respond: (input, now) => commonKeys(session, input, now, (message) => show(session, now, input.values, message)),
    };
  };
  return { title, menu, open: (session, environment) => show(session, environment, { ...session.keyed, next: '' }) };
}
