/** The record length that host text needs. */
export function longestLine(text: Uint8Array): number {
  const lines = Buffer.from(text).toString('latin1').split('\n');
  return lines.reduce((longest, line) => Math.max(longest, line.length), 0);
}
