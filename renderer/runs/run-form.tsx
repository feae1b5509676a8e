import './runs.css';
import { Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { goTo } from '../shell/place.ts';

/** Starts a new run of a plan, and goes to it. */
export function RunForm({ plan }: { plan: string }): ReactNode {
  const [clock, setClock] = useState('');
  const start = useAction('runs/start');
  return (
    <form
      className="run-form"
      onSubmit={(event) => {
        event.preventDefault();
        start.mutate({ plan, clock: clock || undefined }, { onSuccess: ({ run }) => goTo({ plan, run }) });
      }}
    >
      <label title="The date that a new run takes as today. Leave it empty to use the plan's own.">
        <span className="muted">Clock (optional)</span>
        <input type="date" max="9999-12-31" value={clock} onChange={(event) => setClock(event.target.value)} />
      </label>
      <Button type="submit" icon={Play} primary disabled={start.isPending}>
        Run
      </Button>
      <FailureDialog title="The run could not start" action={start} />
    </form>
  );
}
