/** Dates are `YYYY-MM-DD` text, which sorts and compares as the calendar does. No date is the empty text. */

export const INDEFINITE = '9999-12-31';
const INDEFINITE_KEYED = '999999';
/** Two-digit years below this are 20YY; the others are 19YY. */
const CENTURY_PIVOT = 50;
const DAY_MS = 86_400_000;
const WEEKEND = [0, 6];
const DAYS_IN_WEEK = 7;

function two(part: number | string): string {
  return String(part).padStart(2, '0');
}

function dateAt(time: number): string {
  return new Date(time).toISOString().slice(0, INDEFINITE.length);
}

function calendarDate(year: string, month: string, day: string): string | undefined {
  const century = year.length > 2 ? '' : Number(year) < CENTURY_PIVOT ? '20' : '19';
  const date = `${century}${year}-${two(month)}-${two(day)}`;
  // A day that the month lacks is read as one of the next month.
  return new Date(date).getUTCDate() === Number(day) ? date : undefined;
}

function dateIn(pattern: RegExp, text: string): string | undefined {
  const parts = pattern.exec(text)?.groups;
  return parts && calendarDate(parts.year ?? '', parts.month ?? '', parts.day ?? '1');
}

/** `2009-09-30`, `20090930`, or `9/30/2009` as a spreadsheet saves it. */
export function parseDate(text: string): string | undefined {
  return (
    dateIn(/^(?<year>\d{4})-?(?<month>\d\d)-?(?<day>\d\d)$/, text) ??
    dateIn(/^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4}|\d\d)$/, text)
  );
}

export function parseMmddyy(text: string): string | undefined {
  return dateIn(/^(?<month>\d\d)(?<day>\d\d)(?<year>\d\d)$/, text);
}

export function parseMmddyyyy(text: string): string | undefined {
  return dateIn(/^(?<month>\d\d)(?<day>\d\d)(?<year>\d{4})$/, text);
}

/** MMDDYY, or 999999 for no end. */
export function parseEndDate(text: string): string | undefined {
  return text === INDEFINITE_KEYED ? INDEFINITE : parseMmddyy(text);
}

/** The first of the month. */
export function parseMmyy(text: string): string | undefined {
  return dateIn(/^(?<month>\d\d)(?<year>\d\d)$/, text);
}

export function mmddyy(date: string): string {
  return date === INDEFINITE ? INDEFINITE_KEYED : date.slice(5, 7) + date.slice(8) + date.slice(2, 4);
}

/** `09/30/09` */
export function shortDate(date: string): string {
  const keyed = mmddyy(date);
  return keyed && `${keyed.slice(0, 2)}/${keyed.slice(2, 4)}/${keyed.slice(4)}`;
}

/** `09/30/2009` */
export function longDate(date: string): string {
  return date.replace(/^(\d+)-(\d+)-(\d+)$/, '$2/$3/$1');
}

export function firstOfMonth(date: string): string {
  return `${date.slice(0, 8)}01`;
}

/** The last day of the month that is so many months after the date's. */
export function monthEnd(date: string, monthsLater: number = 0): string {
  const day = new Date(date);
  return dateAt(day.setUTCMonth(day.getUTCMonth() + monthsLater + 1, 0));
}

export function dayBefore(date: string): string {
  return dateAt(Date.parse(date) - DAY_MS);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** Mondays to Fridays, counting both ends. */
export function workingDays(from: string, to: string): number {
  let count = 0;
  const [weekday, days] = [new Date(from).getUTCDay(), daysBetween(from, to)];
  for (let day = 0; day <= days; day++) if (!WEEKEND.includes((weekday + day) % DAYS_IN_WEEK)) count++;
  return count;
}

export function localDate(moment: Date): string {
  return `${moment.getFullYear()}-${two(moment.getMonth() + 1)}-${two(moment.getDate())}`;
}

/** `HH:MM:SS` */
export function localTime(moment: Date): string {
  return [moment.getHours(), moment.getMinutes(), moment.getSeconds()].map(two).join(':');
}

export function earlier(...dates: readonly [string, string]): string {
  return dates.toSorted()[0] ?? '';
}

export function later(...dates: readonly [string, string]): string {
  return dates.toSorted()[1] ?? '';
}
