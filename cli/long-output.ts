const CHUNK_CHARACTERS = 2 ** 18;

/** Prints text that may be too long for one string, as fast as the reader takes it. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((done) => process.stdout.write(text, done));
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    const readerLeft = await write(chunk);
    if (readerLeft) return;
    chunk = '';
  }
  await write(chunk);
}

/** A JSON array with one item to a line. */
export function* jsonArray(items: Iterable<unknown>): Generator<string> {
  let separator = '';
  yield '[';
  for (const item of items) {
    yield `${separator}\n${JSON.stringify(item)}`;
    separator = ',';
  }
  yield separator === '' ? ']' : '\n]';
}
