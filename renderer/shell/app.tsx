import './shell.css';
import { type ReactNode, useEffect } from 'react';
import { ComparePage } from '../compare/compare-page.tsx';
import { ErrorBoundary } from '../controls/error-boundary.tsx';
import { PlanPage } from '../plans/plan-page.tsx';
import { PlansPage } from '../plans/plans-page.tsx';
import { RunPage } from '../runs/run-page.tsx';
import { type Place, usePlace } from './place.ts';
import { TopBar } from './top-bar.tsx';

function pageAt(place: Place): ReactNode {
  if (place.view === 'compare') return <ComparePage />;
  if (place.run !== undefined) return <RunPage id={place.run} />;
  if (place.plan !== undefined) return <PlanPage id={place.plan} />;
  return <PlansPage />;
}

export function App(): ReactNode {
  const place = usePlace();
  useEffect(() => {
    document.title = [place.output, place.step, place.plan, 'Greenbar'].filter(Boolean).join(' · ');
  }, [place]);
  return (
    <div className="app">
      <TopBar />
      <main className="page">
        <ErrorBoundary key={`${place.plan}/${place.run}`}>{pageAt(place)}</ErrorBoundary>
      </main>
    </div>
  );
}
