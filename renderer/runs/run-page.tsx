import './runs.css';
import type { ReactNode } from 'react';
import type { LiveRun } from '../../core/api/contract.ts';
import { useCall } from '../api/hooks.ts';
import { Loaded } from '../controls/states.tsx';
import { runStatus, stepStatus } from '../parts/outcomes.ts';
import { StatusBadge } from '../parts/status.tsx';
import { counted, duration } from '../parts/wording.ts';
import { usePlace } from '../shell/place.ts';
import { Workbench } from '../shell/workbench.tsx';
import { RunStep } from '../steps/run-step.tsx';
import { StepList } from '../steps/step-list.tsx';
import { ExportMenu } from './export-menu.tsx';
import { RunForm } from './run-form.tsx';
import { RunOverview } from './run-overview.tsx';

function describeProgress(run: LiveRun): string {
  const count = (status: string): number => run.steps.filter((step) => step.status === status).length;
  return [
    `${count('passed')} of ${counted(run.steps.length, 'step')} passed`,
    count('failed') > 0 && `${count('failed')} failed`,
    `clock ${run.clock}`,
    `target ${run.target}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function Run({ run }: { run: LiveRun }): ReactNode {
  const place = usePlace();
  const step = run.steps.find(({ id }) => id === place.step);
  const listed = run.steps.map((each) => ({ ...each, status: stepStatus(each, run.busy), note: duration(each) }));
  return (
    <Workbench
      title={run.title}
      status={
        <span role="status" aria-label="Run status">
          <StatusBadge status={runStatus(run)} />
        </span>
      }
      subtitle={describeProgress(run)}
      actions={
        <>
          <ExportMenu run={run.id} />
          <RunForm plan={run.plan} />
        </>
      }
      sidebar={<StepList home={{ plan: run.plan, run: run.id }} homeLabel="Summary and log" steps={listed} />}
    >
      {step ? <RunStep key={step.id} run={run} step={step} /> : <RunOverview run={run} />}
    </Workbench>
  );
}

export function RunPage({ id }: { id: string }): ReactNode {
  const query = useCall('runs/read', { run: id }, (run) => run.busy);
  return (
    <Loaded query={query} what="the run">
      {(run) => <Run run={run} />}
    </Loaded>
  );
}
