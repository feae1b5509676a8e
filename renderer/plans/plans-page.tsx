import './plans.css';
import { ChevronRight, ClipboardList, FileInput, PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedPlan, ListedRun } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { useCall } from '../api/hooks.ts';
import { Choice } from '../controls/choice.tsx';
import { Loaded, Notice } from '../controls/states.tsx';
import { NewButton } from '../editor/new-button.tsx';
import { ImportButton } from '../import/import-button.tsx';
import { runStatus } from '../parts/outcomes.ts';
import { StatusBadge } from '../parts/status.tsx';
import { dateAndTime } from '../parts/wording.ts';
import { SignedOffBadge } from '../review/signed-off.tsx';
import { useRuns } from '../runs/run-list.tsx';
import { hrefOf } from '../shell/place.ts';

/** The shipped plan that the README walks through. */
const TOUR_PLAN = 'R1889';
const TOUR_RUNS = 2;

function WhereToStart(): ReactNode {
  return (
    <Notice tone="info">
      New here? <a href={hrefOf({ plan: TOUR_PLAN })}>Start with {TOUR_PLAN}</a>, which needs no mainframe. Press Run,
      and it passes. Then set the clock to 1 February 2010 and run it again to see a report differ from its golden, the
      copy that was approved.
    </Notice>
  );
}

function FirstPlan(): ReactNode {
  return (
    <div className="scroll">
      <div className="plans">
        <h1>No plans yet</h1>
        <p className="muted">
          A plan lists the jobs, screens and manual steps of one test, and the outputs to compare. Add your first.
        </p>
        <div className="choices">
          <Choice
            icon={PencilLine}
            title="Write a plan"
            note="Begin with a small plan that runs as it is, and change it into your own."
          >
            <NewButton />
          </Choice>
          <Choice
            icon={FileInput}
            title="Bring in a plan that you have"
            note="Turn a Word, text or Markdown test plan into steps. You see them before anything is saved."
          >
            <ImportButton />
          </Choice>
        </div>
      </div>
    </div>
  );
}

function PlanRow({
  plan: { id, outline, problem },
  runs,
}: {
  plan: ListedPlan;
  runs?: readonly ListedRun[];
}): ReactNode {
  const latest = runs?.find((run) => run.plan === id);
  return (
    <a className="plan-row" href={hrefOf({ plan: id })}>
      <ClipboardList />
      <span className="grow">
        <strong>{id}</strong>
        <span className="muted">
          {outline ? `${outline.title} · ${plural(outline.steps.length, 'step')}` : problem?.split('\n')[0]}
        </span>
      </span>
      {latest && <span className="muted">{dateAndTime(latest.startedAt)}</span>}
      {latest?.signedOff && <SignedOffBadge />}
      {outline === undefined && <StatusBadge status="invalid" />}
      {outline && runs && <StatusBadge status={latest ? runStatus(latest) : 'not-run'} />}
      <ChevronRight />
    </a>
  );
}

export function PlansPage(): ReactNode {
  const plans = useCall('plans/list', {});
  const runs = useRuns().data;
  return (
    <Loaded query={plans} what="the plans">
      {(listed) =>
        listed.length === 0 ? (
          <FirstPlan />
        ) : (
          <div className="scroll">
            <div className="plans">
              <div className="row">
                <h1 className="grow">Test plans</h1>
                <NewButton />
                <ImportButton />
              </div>
              <p className="muted">Choose a plan to read its steps, run it, or look at its earlier runs.</p>
              {runs && runs.length < TOUR_RUNS && listed.some(({ id }) => id === TOUR_PLAN) && <WhereToStart />}
              <ul className="card-list">
                {listed.map((plan) => (
                  <li key={plan.id}>
                    <PlanRow plan={plan} runs={runs} />
                  </li>
                ))}
              </ul>
            </div>
          </div>
        )
      }
    </Loaded>
  );
}
