import { writeFileSync } from 'node:fs';
import type { Keystroke, Position, Screen, ScreenLayout } from '../../drivers/driver.ts';
import { describeError, UserError } from '../../errors.ts';
import type { ScreenAction, StepOf } from '../../plans/plan.ts';
import { textFinder } from '../checks/text-match.ts';
import type { Secrets } from '../secrets.ts';
import type { Execution, StepContext } from './execution.ts';
import { findInput, findText, findValue } from './screen-labels.ts';

const MOST_PRESSES = 50;

function cursorFor(action: ScreenAction, screen: Screen): Position | undefined {
  if (action.cursor !== undefined) return findValue(screen, action.cursor, action.after);
  return action['cursor-on'] === undefined ? undefined : findText(screen, action['cursor-on'], action.after);
}

function keystrokeFor(action: ScreenAction, screen: Screen, secrets: Secrets): Keystroke {
  const entries = Object.entries(action.type).map(([label, typed]) => {
    const { row, column, length, hidden } = findInput(screen, label, action.after);
    if (hidden && typeof typed === 'string' && typed !== '')
      throw new UserError(`"${label}" is a hidden field, and a plan is no place for its text. Write { secret: NAME }.`);
    const text = typeof typed === 'string' ? typed : secrets.value(typed.secret);
    if (/[\p{Cc}\u0100-\u{10FFFF}]/u.test(text))
      throw new UserError(`The text for "${label}" holds a character that a 3270 has no key for.`);
    if (text.length > length)
      throw new UserError(`The text for "${label}" is longer than its field, which takes ${length} characters.`);
    return { row, column, text };
  });
  const { row, column } = cursorFor(action, screen) ?? entries.at(-1) ?? screen.cursor;
  return { key: action.press, cursor: { row, column }, entries };
}

function screenText(screens: readonly Screen[]): string {
  return screens.flatMap(({ lines }) => lines.map((line) => `${line}\n`)).join('');
}

export async function runScreens(step: StepOf<'screen'>, context: StepContext): Promise<Execution> {
  const terminal = await (await context.driver()).connect(context.signal);
  const screens = new Map<string, ScreenLayout[]>();
  let screen = terminal.firstScreen;

  async function act(action: ScreenAction): Promise<Screen[]> {
    screen = await terminal.press(keystrokeFor(action, screen, context.secrets), context.signal);
    const pages = [screen];
    const isAwaited = textFinder(action.until ?? '');
    while (!screen.lines.some(isAwaited)) {
      if (pages.length === MOST_PRESSES)
        throw new UserError(`"${action.until}" did not show after ${MOST_PRESSES} presses of ${action.press}.`);
      screen = await terminal.press({ key: action.press, cursor: screen.cursor, entries: [] }, context.signal);
      pages.push(screen);
    }
    return pages;
  }

  try {
    for (const [index, action] of step.work.actions.entries()) {
      try {
        const pages = await act(action);
        for (const output of step.outputs.filter(({ name }) => name === action.keep))
          writeFileSync(context.outputPath(output), screenText(pages));
        screens.set(
          action.keep,
          pages.map(({ fields, cursor }) => ({ fields, cursor })),
        );
      } catch (error) {
        writeFileSync(context.logPath('last-screen'), screenText([screen]));
        const cause = describeError(context.signal.aborted ? context.signal.reason : error);
        return { problem: `Action ${index + 1}: ${cause}`, screens };
      }
    }
    return { screens };
  } finally {
    await terminal.close();
  }
}
