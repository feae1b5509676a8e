import './runs.css';
import { Play, StepForward } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { goTo } from '../shell/place.ts';

/** Starts a new run of a plan, and goes to it. */
export function RunForm({ plan, besideRun = false }: { plan: string; besideRun?: boolean }): ReactNode {
  const [clock, setClock] = useState('');
  const start = useAction('runs/start');
  const begin = (stepwise: boolean): void =>
    start.mutate({ plan, clock: clock || undefined, stepwise }, { onSuccess: (started) => goTo({ plan, ...started }) });
  return (
    <form
      className="run-form"
      onSubmit={(event) => {
        event.preventDefault();
        begin(false);
      }}
    >
      {besideRun && <strong>New run</strong>}
      <label title="The date that a new run takes as today. Leave it empty to use the plan's own.">
        <span className="muted">Clock (optional)</span>
        <input type="date" max="9999-12-31" value={clock} onChange={(event) => setClock(event.target.value)} />
      </label>
      {!besideRun && (
        <Button
          icon={StepForward}
          title="Start a new run, and stop after its first step"
          disabled={start.isPending}
          onClick={() => begin(true)}
        >
          Step by step
        </Button>
      )}
      <Button
        type="submit"
        icon={Play}
        primary={!besideRun}
        title="Start a new run of the whole plan"
        disabled={start.isPending}
      >
        Run
      </Button>
      <FailureDialog title="The run could not start" action={start} />
    </form>
  );
}
