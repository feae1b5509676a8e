/** What a stretch of a document says should be seen. */
import type { Line } from './lines.ts';
import { isMessage, resultOf, wordsOf } from './shapes.ts';

const QUOTED = /["“]([^"“”]{4,200})["”]/g;
const DENIAL = /\b(?:no|not|never|without)\b|n['’]t\b/i;

export interface Message {
  readonly text: string;
  /** The document says that it must not appear. */
  readonly isDenied: boolean;
  readonly line: Line;
}

function textsIn(line: Line, previous: Line | undefined): string[] {
  const whole = wordsOf(line).replace(/^\*+ *|\*+$/g, '');
  if (line.cells) return [];
  if (isMessage(whole)) return [whole];
  if (line.bold[0] === whole && previous && resultOf(previous) && /\bmessage/i.test(previous.text)) return [whole];
  const quoted = [...line.text.matchAll(QUOTED)].map(([, text = '']) => text.trim());
  const tellsOfOne =
    resultOf(line) !== undefined || /\b(?:message|shows|says|reads|prints|displays)\b/i.test(line.text);
  return [...line.bold.filter(isMessage), ...quoted.filter((text) => text && (tellsOfOne || isMessage(text)))];
}

export function messagesIn(lines: readonly Line[]): Message[] {
  const found = lines.flatMap((line, at) => {
    const previous = lines[at - 1];
    const texts = textsIn(line, previous);
    const around = texts.reduce((rest, text) => rest.replace(text, ''), line.text);
    const telling = /[a-z]/i.test(around) || !previous?.text.endsWith(':') ? around : previous.text;
    return texts.map((text) => ({ text, isDenied: DENIAL.test(telling), line }));
  });
  return [...new Map(found.map((message) => [`${message.isDenied}${message.text}`, message])).values()];
}

export const resultsIn = (lines: readonly Line[]): string[] => lines.flatMap((line) => resultOf(line) || []);

/** Rows for a person to tick: each result, and each message that no result already quotes. */
export function expectationsIn(lines: readonly Line[]): string[] {
  const messages = messagesIn(lines).filter(({ line }) => resultOf(line) === undefined);
  return [
    ...resultsIn(lines),
    ...messages.map(({ text, isDenied }) => `${isDenied ? 'Does not show' : 'Shows'}: ${text}`),
  ];
}
