import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { KeptFile } from '../../core/api/contract.ts';
import { download } from '../api/client.ts';
import { Button } from '../controls/button.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';

/** Saves a file that the run keeps. */
export function SaveButton({ run, file }: { run: string; file: KeptFile }): ReactNode {
  const name = file.path.replace(/^.*\//, '');
  const save = useMutation({ mutationFn: () => download('files/download', { run, sha256: file.sha256, name }) });
  return (
    <span className="save-button">
      <Button icon={Download} title={`Save ${name}`} disabled={save.isPending} onClick={() => save.mutate()}>
        <span>{name}</span>
      </Button>
      <FailureDialog title={`${name} could not be saved`} action={save} />
    </span>
  );
}
