import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { ComparisonAddress, MaskRule, ViewRow } from '../../core/api/contract.ts';
import { comparisonSource } from '../api/comparison-source.ts';
import { Loading } from '../controls/states.tsx';
import type { Side } from '../viewer/source.ts';
import { MaskDialog } from './mask-dialog.tsx';
import { proposalsFor } from './proposals.ts';

// Monaco is most of the window's code, so it loads once the first page is up.
const loadViewer = (): Promise<typeof import('../viewer/viewer.tsx')> => import('../viewer/viewer.tsx');
const Viewer = lazy(async () => ({ default: (await loadViewer()).Viewer }));
const FIRST_PAINT_MS = 1000;
setTimeout(() => void Promise.allSettled([loadViewer()]), FIRST_PAINT_MS);

interface MaskableViewerProps {
  readonly of: ComparisonAddress;
  /** Changes whenever the comparison at that address does. */
  readonly version: string;
  readonly actualOnly?: boolean;
  readonly titles?: Readonly<Record<Side, string>>;
  readonly startLine?: number;
  readonly rowActions?: (row: ViewRow) => ReactNode;
  /** Without it, nothing can be masked. */
  readonly onApply?: (rule: MaskRule) => Promise<unknown>;
}

export function MaskableViewer({ of, version, onApply, ...shown }: MaskableViewerProps): ReactNode {
  const [proposals, setProposals] = useState<readonly MaskRule[]>();
  return (
    <>
      <Suspense fallback={<Loading what="the comparison" />}>
        <Viewer
          {...shown}
          source={comparisonSource(of, version)}
          onMask={onApply && ((selected) => setProposals(proposalsFor(selected)))}
        />
      </Suspense>
      {proposals && onApply && of.kind !== 'runs' && (
        <MaskDialog of={of} proposals={proposals} onApply={onApply} onClose={() => setProposals(undefined)} />
      )}
    </>
  );
}
