import { lazy, type ReactNode, Suspense } from 'react';
import { Loading } from '../controls/states.tsx';
import { History } from '../history/history.tsx';
import { hrefOf, usePlace } from '../shell/place.ts';
import { LiveTerminal } from '../terminal/live-terminal.tsx';

// Monaco is most of the window's code, so it loads when it is first needed.
const PlanEditor = lazy(async () => ({ default: (await import('../editor/plan-editor.tsx')).PlanEditor }));

const TABS = [
  { view: 'history', label: 'History', Page: History },
  { view: 'terminal', label: 'Terminal', Page: LiveTerminal },
  { view: 'edit', label: 'Edit', Page: PlanEditor },
];

/** The pages of a plan. `children` is its overview. */
export function PlanTabs({ plan, children }: { plan: string; children: ReactNode }): ReactNode {
  const place = usePlace();
  const open = TABS.find(({ view }) => view === place.view);
  return (
    <>
      <nav className="tabs" aria-label="Pages of the plan">
        {[{ view: undefined, label: 'Overview' }, ...TABS].map(({ view, label }) => (
          <a key={label} href={hrefOf({ plan, view })} aria-current={view === open?.view ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <Suspense fallback={<Loading what="the page" />}>{open ? <open.Page plan={plan} /> : children}</Suspense>
    </>
  );
}
