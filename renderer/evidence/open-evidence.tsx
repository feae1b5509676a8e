import '../compare/compare.css';
import { useMutation } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { call, upload } from '../api/client.ts';
import { dropTarget, FileSlot } from '../compare/file-slot.tsx';
import { Empty, Failure, Loading } from '../controls/states.tsx';
import { openEvidence } from './evidence.ts';
import { EvidenceView } from './evidence-view.tsx';

async function open(file: File): Promise<Parameters<typeof EvidenceView>[0]> {
  const { verified, packed } = await call('evidence/open', { upload: (await upload(file)).id });
  return { verified, opened: packed ? await openEvidence(() => packed) : { faults: verified.faults } };
}

/** The window's own components draw the file's data. Nothing in the file is run. */
export function OpenEvidence(): ReactNode {
  const { mutate, data, error, isPending, isIdle, variables } = useMutation({ mutationFn: open });
  const choose = ([file]: readonly File[]): void => file && mutate(file);
  return (
    <div className="scroll evidence-window" {...dropTarget(choose)}>
      <div className="compare-files on-screen">
        <FileSlot label="Evidence file" name={variables?.name} onFiles={choose} />
      </div>
      {isIdle && (
        <Empty icon={ShieldCheck} title="Check an evidence file">
          Greenbar verifies the file and shows its run, read-only. Nothing in the file is run.
        </Empty>
      )}
      {isPending && <Loading what="and verifying the evidence" />}
      {error && <Failure title="Could not open the file" error={error} />}
      {data && <EvidenceView {...data} />}
    </div>
  );
}
