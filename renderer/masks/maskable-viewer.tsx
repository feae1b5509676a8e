import { type ReactNode, useState } from 'react';
import type { ComparisonAddress, MaskRule } from '../../core/api/contract.ts';
import { comparisonSource } from '../api/comparison-source.ts';
import { LazyViewer } from '../viewer/lazy-viewer.tsx';
import type { ViewerProps } from '../viewer/viewer.tsx';
import { MaskDialog } from './mask-dialog.tsx';
import { proposalsFor } from './proposals.ts';

interface MaskableViewerProps extends Omit<ViewerProps, 'source' | 'onMask'> {
  readonly of: ComparisonAddress;
  /** Changes whenever the comparison at that address does. */
  readonly version: string;
  /** Without it, nothing can be masked. */
  readonly onApply?: (rule: MaskRule) => Promise<unknown>;
}

export function MaskableViewer({ of, version, onApply, ...shown }: MaskableViewerProps): ReactNode {
  const [proposals, setProposals] = useState<readonly MaskRule[]>();
  return (
    <>
      <LazyViewer
        {...shown}
        source={comparisonSource(of, version)}
        onMask={onApply && ((selected) => setProposals(proposalsFor(selected)))}
      />
      {proposals && onApply && of.kind !== 'runs' && (
        <MaskDialog of={of} proposals={proposals} onApply={onApply} onClose={() => setProposals(undefined)} />
      )}
    </>
  );
}
