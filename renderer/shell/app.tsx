import './shell.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { useCall } from '../api/hooks.ts';
import { ArchivePage } from '../archive/archive-page.tsx';
import { ComparePage } from '../compare/compare-page.tsx';
import { Button } from '../controls/button.tsx';
import { ErrorBoundary } from '../controls/error-boundary.tsx';
import { Loaded } from '../controls/states.tsx';
import { OpenEvidence } from '../evidence/open-evidence.tsx';
import { PlanPage } from '../plans/plan-page.tsx';
import { PlansPage } from '../plans/plans-page.tsx';
import { RunPage } from '../runs/run-page.tsx';
import { type Place, usePlace } from './place.ts';
import { useStrayDropGuard } from './stray-drops.ts';
import { TopBar } from './top-bar.tsx';
import { TrustBanner } from './trust.tsx';
import { WorkspacesPage } from './workspaces-page.tsx';

function pageAt(place: Place): ReactNode {
  if (place.view === 'archive') return <ArchivePage />;
  if (place.run !== undefined) return <RunPage id={place.run} />;
  if (place.plan !== undefined) return <PlanPage id={place.plan} />;
  return <PlansPage />;
}

function Page({ place }: { place: Place }): ReactNode {
  const query = useCall('workspace/describe', {});
  if (place.view === 'compare') return <ComparePage />;
  if (place.view === 'evidence') return <OpenEvidence />;
  const workspace = query.data?.open;
  if (workspace === undefined || place.view === 'workspaces') {
    return (
      <Loaded query={query} what="the workspace">
        {(state) => <WorkspacesPage state={state} />}
      </Loaded>
    );
  }
  return (
    <>
      {!workspace.trusted && <TrustBanner workspace={workspace} />}
      {pageAt(place)}
    </>
  );
}

export function App(): ReactNode {
  const place = usePlace();
  const main = useRef<HTMLElement>(null);
  const lastPlace = useRef(place);
  useStrayDropGuard();
  useEffect(() => {
    document.title = [place.output, place.step, place.plan, 'Greenbar'].filter(Boolean).join(' · ');
    // The link that was followed may have gone with its page, and the focus with it.
    if (place !== lastPlace.current && document.activeElement === document.body) main.current?.focus();
    lastPlace.current = place;
  }, [place]);
  return (
    <div className="app">
      <div className="skip-link">
        <Button onClick={() => main.current?.focus()}>Jump to the content</Button>
      </div>
      <TopBar />
      <main ref={main} className="page" tabIndex={-1}>
        <ErrorBoundary key={`${place.plan}/${place.run}/${place.plan ?? place.run ?? place.view}`}>
          <Page place={place} />
        </ErrorBoundary>
      </main>
    </div>
  );
}
