import { FileText, FileUp } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';

interface FileSlotProps {
  readonly label: string;
  readonly name?: string;
  readonly onFiles: (files: readonly File[]) => void;
}

/** Makes an element take dropped files, which the browser would otherwise open in place of the page. */
export function dropTarget(
  onFiles: FileSlotProps['onFiles'],
): Record<'onDragOver' | 'onDrop', (event: DragEvent) => void> {
  return {
    onDragOver: (event) => event.preventDefault(),
    onDrop(event): void {
      if (event.dataTransfer.files.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      onFiles([...event.dataTransfer.files]);
    },
  };
}

export function FileSlot({ label, name, onFiles }: FileSlotProps): ReactNode {
  return (
    <label className="file-slot" data-filled={name !== undefined} title={name} {...dropTarget(onFiles)}>
      {name === undefined ? <FileUp /> : <FileText />}
      <strong>{label}</strong>
      <span className={name === undefined ? 'muted' : undefined}>{name ?? 'Choose or drop a file'}</span>
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that the same file can be chosen again after an edit.
          target.value = '';
        }}
      />
    </label>
  );
}
