import { lazy, type ReactNode, Suspense } from 'react';
import { Loading } from '../controls/states.tsx';
import type { ViewerProps } from './viewer.tsx';

// Monaco is most of the window's code, so it loads once the first page is up.
const loadViewer = (): Promise<typeof import('./viewer.tsx')> => import('./viewer.tsx');
const Viewer = lazy(async () => ({ default: (await loadViewer()).Viewer }));
const FIRST_PAINT_MS = 1000;
setTimeout(() => void Promise.allSettled([loadViewer()]), FIRST_PAINT_MS);

export function LazyViewer(props: ViewerProps): ReactNode {
  return (
    <Suspense fallback={<Loading what="the comparison" />}>
      <Viewer {...props} />
    </Suspense>
  );
}
