export function isCalendarDate(text: string): boolean {
  const time = Date.parse(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** `YYYY-MM-DD HH:MM:SS` in the machine's time zone. */
export function localTime(moment: Date): string {
  const shifted = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace('T', ' ');
}

/** `move` is a date, or days ahead as `+30d`. */
export function movedDate(date: string, move: string | undefined): string {
  if (!move?.startsWith('+')) return move ?? date;
  const moved = new Date(`${date}T00:00:00Z`);
  moved.setUTCDate(moved.getUTCDate() + Number.parseInt(move, 10));
  return moved.toISOString().slice(0, 10);
}
