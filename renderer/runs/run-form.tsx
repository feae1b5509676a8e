import type { RunChoices } from '../../core/api/contract.ts';
import { Dialog } from '../controls/dialog.tsx';
import { useDrafts } from '../editor/drafts.ts';
import { RunOptions } from '../targets/run-options.tsx';
import { useSignOn } from '../targets/sign-on.tsx';
import './runs.css';
import { Play, StepForward } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction, useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { goTo } from '../shell/place.ts';

/** Starts a new run of a plan, and goes to it. */
export function RunForm({ plan, besideRun = false }: { plan: string; besideRun?: boolean }): ReactNode {
  const [clock, setClock] = useState('');
  const [choices, setChoices] = useState<RunChoices>({});
  const signOn = useSignOn();
  const start = useAction('runs/start');
  const sources = useCall('editor/files', { plan }).data;
  const drafts = useDrafts(sources?.workspace ?? '');
  const unsaved = sources?.files.filter((file) => file in drafts) ?? [];
  const [question, setQuestion] = useState<{ stepwise: boolean }>();
  const runSaved = (stepwise: boolean): void =>
    signOn.before({ plan, target: choices.target }, () =>
      start.mutate(
        { plan, ...choices, clock: clock || undefined, stepwise },
        { onSuccess: (started) => goTo({ plan, ...started }) },
      ),
    );
  const begin = (stepwise: boolean): void => (unsaved.length > 0 ? setQuestion({ stepwise }) : runSaved(stepwise));
  return (
    <div className="run-form">
      {besideRun && <strong>New run</strong>}
      <label title="The date that a new run takes as today. Leave it empty to use the plan's own.">
        <span className="muted">Clock (optional)</span>
        <input
          onKeyDown={({ key }) => key === 'Enter' && begin(false)}
          type="date"
          max="9999-12-31"
          value={clock}
          onChange={(event) => setClock(event.target.value)}
        />
      </label>
      <RunOptions plan={plan} choices={choices} onChange={setChoices} />
      {!besideRun && (
        <Button
          icon={StepForward}
          title="Start a new run, and stop after its first step"
          disabled={start.isPending || signOn.isPending}
          onClick={() => begin(true)}
        >
          Step by step
        </Button>
      )}
      <Button
        onClick={() => begin(false)}
        icon={Play}
        primary={!besideRun}
        title="Start a new run of the whole plan"
        disabled={start.isPending || signOn.isPending}
      >
        Run
      </Button>
      <FailureDialog title="The run could not start" action={start} />
      {signOn.dialogs}
      {question && (
        <Dialog title="Your edits are not saved" onClose={() => setQuestion(undefined)}>
          <p>A run reads the files as they were last saved, so it would leave out your edits to:</p>
          <pre className="listing">{unsaved.join('\n')}</pre>
          <footer>
            <Button onClick={() => setQuestion(undefined)}>Cancel</Button>
            <Button
              onClick={() => {
                setQuestion(undefined);
                runSaved(question.stepwise);
              }}
            >
              Run without them
            </Button>
            <Button
              primary
              onClick={() => {
                setQuestion(undefined);
                goTo({ plan, view: 'edit', file: unsaved[0] });
              }}
            >
              Back to the editor
            </Button>
          </footer>
        </Dialog>
      )}
    </div>
  );
}
