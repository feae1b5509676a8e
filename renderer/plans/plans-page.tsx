import './plans.css';
import { ChevronRight, ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedPlan, ListedRun } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { useCall } from '../api/hooks.ts';
import { Empty, Loaded } from '../controls/states.tsx';
import { ImportButton } from '../import/import-button.tsx';
import { runStatus } from '../parts/outcomes.ts';
import { StatusBadge } from '../parts/status.tsx';
import { dateAndTime } from '../parts/wording.ts';
import { SignedOffBadge } from '../review/signed-off.tsx';
import { useRuns } from '../runs/run-list.tsx';
import { hrefOf } from '../shell/place.ts';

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
          {outline ? `${outline.title} · ${plural(outline.steps.length, 'step')}` : problem}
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
          <Empty icon={ClipboardList} title="No plans yet">
            A plan is a file testplans/NAME/plan.yaml in this workspace.
            <span className="import-first">
              <ImportButton />
            </span>
          </Empty>
        ) : (
          <div className="scroll">
            <div className="plans">
              <div className="row">
                <h1 className="grow">Test plans</h1>
                <ImportButton />
              </div>
              <p className="muted">Choose a plan to read its steps, run it, or look at its earlier runs.</p>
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
