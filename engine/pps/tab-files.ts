/** A tab-delimited file is opened in spreadsheets, where text must neither split its cell nor run as a formula. */
export function textCell(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/^(?= *[-=+@"])/, "'");
}
