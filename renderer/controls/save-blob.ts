const SAVE_STARTED_MS = 60_000;

/** Hands bytes to the browser to save. */
export function saveBlob(content: Blob, fileName = ''): void {
  const link = document.createElement('a');
  link.download = fileName;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVE_STARTED_MS);
}
