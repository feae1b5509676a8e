import { type ComponentType, lazy, type ReactNode, Suspense, useState } from 'react';
import { Loading } from '../controls/states.tsx';
import type { ViewerProps } from './viewer.tsx';

const FIRST_PAINT_MS = 1000;

let loadedViewer: ComponentType<ViewerProps> | undefined;

async function loadViewer(): Promise<{ default: ComponentType<ViewerProps> }> {
  loadedViewer = (await import('./viewer.tsx')).Viewer;
  return { default: loadedViewer };
}

// Monaco is most of the window's code, so it loads once the first page is up.
const awaitedViewer = lazy(loadViewer);
setTimeout(() => void Promise.allSettled([loadViewer()]), FIRST_PAINT_MS);

export function LazyViewer(props: ViewerProps): ReactNode {
  // React keeps a fallback up for 300 ms, even for code that has already loaded.
  const [Viewer] = useState(() => loadedViewer ?? awaitedViewer);
  return (
    <Suspense fallback={<Loading what="the comparison" />}>
      <Viewer {...props} />
    </Suspense>
  );
}
