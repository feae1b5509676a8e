const MULTIPLIER = 0x9e3779b1;

/** A hint for alignment, four bytes at a step. Equal hashes never prove equal rows. */
export function hashBytes(view: DataView, start: number, endExclusive: number): number {
  let hash = endExclusive - start;
  let at = start;
  for (; at + 4 <= endExclusive; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(at, true), MULTIPLIER);
    hash ^= hash >>> 15;
  }
  for (; at < endExclusive; at++) hash = Math.imul(hash ^ view.getUint8(at), MULTIPLIER);
  return hash;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const MOST_BYTES_PER_CHARACTER = 3;
let scratch = Buffer.alloc(0);
let scratchView = viewOf(scratch);

/** The same as `hashBytes` of the text in UTF-8. */
export function hashText(text: string): number {
  if (scratch.length < text.length * MOST_BYTES_PER_CHARACTER) {
    scratch = Buffer.alloc(text.length * MOST_BYTES_PER_CHARACTER);
    scratchView = viewOf(scratch);
  }
  return hashBytes(scratchView, 0, scratch.write(text));
}
