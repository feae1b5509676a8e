import { Check, CircleHelp, SkipForward } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Decision, Input } from '../../core/api/contract.ts';
import { useAction } from '../api/hooks.ts';
import { Dialog } from '../controls/dialog.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { AltButton } from './alt-button.tsx';
import { StatementForm } from './statement-form.tsx';

interface DecisionProps {
  readonly about: Omit<Input<'review/decide'>, 'decision' | 'note'>;
  readonly title: string;
  readonly disabled: boolean;
  readonly onDecided: () => void;
}

export function DecisionButtons({ about, title, disabled, onDecided }: DecisionProps): ReactNode {
  const [isQuerying, setIsQuerying] = useState(false);
  const decide = useAction('review/decide');
  const close = (): void => {
    setIsQuerying(false);
    decide.reset();
  };
  const send = (decision: Decision['decision'], note?: string, by = about.by): void =>
    decide.mutate(
      { ...about, decision, note, by },
      {
        onSuccess(): void {
          close();
          onDecided();
        },
      },
    );
  const isOff = disabled || decide.isPending || about.by.trim() === '';
  return (
    <>
      <AltButton
        letter="A"
        icon={Check}
        primary
        title="This difference is right"
        disabled={isOff}
        onClick={() => send('accept')}
      >
        Accept
      </AltButton>
      <AltButton
        letter="Q"
        icon={CircleHelp}
        title="Raise a doubt"
        disabled={isOff}
        onClick={() => setIsQuerying(true)}
      >
        Query…
      </AltButton>
      <AltButton
        letter="S"
        icon={SkipForward}
        title="Pass over it, unaccepted"
        disabled={isOff}
        onClick={() => send('skip')}
      >
        Skip
      </AltButton>
      {isQuerying ? (
        <Dialog title={`Query ${about.step} / ${about.output}`} onClose={close}>
          <StatementForm
            label="What is in doubt"
            verb="Query"
            action={decide}
            onCancel={close}
            onSubmit={(note, by) => send('query', note, by)}
          >
            <p>{title}</p>
            <p className="muted">While a query is open, the output cannot be approved nor the run signed off.</p>
          </StatementForm>
        </Dialog>
      ) : (
        <FailureDialog title="The decision was not recorded" action={decide} />
      )}
    </>
  );
}
