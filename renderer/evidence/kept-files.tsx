import { type ReactNode, useState } from 'react';
import type { KeptFile } from '../../core/api/contract.ts';
import { saveBlob } from '../controls/save-blob.ts';
import type { Evidence } from './evidence.ts';

const MOST_BYTES = 2 ** 20;

function textOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes.subarray(0, MOST_BYTES));
  if (text.includes('\0')) return '(This file is not text. Save it to open it.)';
  if (bytes.length > MOST_BYTES) return `(Only the first megabyte is on show. Save the file to read it all.)\n${text}`;
  return text || '(This file is empty.)';
}

interface FileProps {
  readonly file: KeptFile;
  readonly label?: string;
  readonly evidence: Evidence;
  /** For attachments, which can be anything. */
  readonly saveOnly?: boolean;
}

export function FileLine({ file: { path, sha256 }, label = path, evidence, saveOnly }: FileProps): ReactNode {
  const [text, setText] = useState<string>();
  const save = async (): Promise<void> =>
    // With no type of its own, a browser never shows it as a page.
    saveBlob(new Blob([await evidence.bytes(sha256)], { type: 'application/octet-stream' }), path.split('/').at(-1));
  const toggle = async (): Promise<void> =>
    setText(text === undefined ? textOf(await evidence.bytes(sha256)) : undefined);
  return (
    <div className="evidence-file">
      <div className="row">
        <span>{label}</span>
        <code className="muted" title={`SHA-256 ${sha256}`}>
          {sha256.slice(0, 12)}
        </code>
        {!saveOnly && (
          <button
            type="button"
            className="evidence-link on-screen"
            aria-label={`Read ${path}`}
            aria-expanded={text !== undefined}
            onClick={toggle}
          >
            Read
          </button>
        )}
        <button type="button" className="evidence-link on-screen" aria-label={`Save ${path}`} onClick={save}>
          Save
        </button>
      </div>
      {text !== undefined && <pre className="listing">{text}</pre>}
    </div>
  );
}

export function FileList({ files, ...rest }: { files: readonly KeptFile[] } & Omit<FileProps, 'file'>): ReactNode {
  return files.map((file) => <FileLine key={file.path + file.sha256} file={file} {...rest} />);
}
