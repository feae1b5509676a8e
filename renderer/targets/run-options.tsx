import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { ListedTarget, RunChoices } from '../../core/api/contract.ts';
import { useAction, useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { StatusIcon } from '../parts/status.tsx';
import { dateAndTime } from '../parts/wording.ts';
import { useSignOn } from './sign-on.tsx';

function Connection({ target: { name: target, signedOnAs } }: { target: ListedTarget }): ReactNode {
  const check = useAction('targets/check');
  const forget = useAction('targets/forget');
  const signOn = useSignOn();
  return (
    <>
      <div className="row">
        <Button disabled={check.isPending} onClick={() => signOn.before({ target }, () => check.mutate({ target }))}>
          {check.isPending ? 'Checking…' : 'Check connection'}
        </Button>
        {signedOnAs && <Button onClick={() => forget.mutate({ target })}>Forget password of {signedOnAs}</Button>}
      </div>
      <div aria-live="polite">
        {check.data?.map(({ what, ok, detail }) => (
          <p key={what} className="finding">
            <StatusIcon status={ok ? 'passed' : 'failed'} />
            <span>
              <strong>{`${what}: ${ok ? 'works' : 'fails'}.`}</strong> {detail}
            </span>
          </p>
        ))}
      </div>
      {check.error && <Notice tone="bad">{check.error.message}</Notice>}
      {signOn.dialogs}
    </>
  );
}

interface VariableProps {
  readonly name: string;
  readonly value: string;
  /** Where it is one of the plan's choices. */
  readonly options: readonly string[] | undefined;
  readonly onChange: (value: string) => void;
}

function Variable({ name, value, options, onChange }: VariableProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{name}</label>
      {options ? (
        <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
          {[...new Set([...options, value])].map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      ) : (
        <input id={id} type="text" value={value} onChange={(event) => onChange(event.target.value)} />
      )}
    </div>
  );
}

interface OptionsProps {
  readonly plan: string;
  readonly choices: RunChoices;
  readonly onChange: (choices: RunChoices) => void;
}

export function RunOptions({ plan, choices, onChange }: OptionsProps): ReactNode {
  const id = useId();
  const targets = useCall('targets/list', {});
  const runs = useCall('runs/list', {}).data?.filter((run) => run.plan === plan && !run.busy);
  const outline = useCall('plans/list', {}).data?.find((each) => each.id === plan)?.outline;
  const target = targets.data?.find(({ name }) => name === (choices.target ?? name));
  const variables = { ...outline?.variables, ...target?.variables, ...choices.variables };
  return (
    <>
      <Button icon={SlidersHorizontal} popoverTarget={id} title="Target, variables and what to compare with">
        {target && !target.isReference ? `Options: ${target.name}` : 'Options'}
      </Button>
      <div id={id} className="run-options" popover="auto">
        <div className="target-form">
          {targets.error && <Notice tone="bad">{targets.error.message}</Notice>}
          <label className="field">
            Target
            <select
              value={target?.name ?? ''}
              onChange={(event) => onChange({ against: choices.against, target: event.target.value })}
            >
              {targets.data?.map(({ name, title }) => (
                <option key={name} value={name}>{`${name}: ${title}`}</option>
              ))}
            </select>
          </label>
          {target && target.hosts.length > 0 && <Connection key={target.name} target={target} />}
          {Object.entries(variables).map(([name, value]) => (
            <Variable
              key={name}
              name={name}
              value={value}
              options={outline?.choices[name]}
              onChange={(chosen) => onChange({ ...choices, variables: { ...choices.variables, [name]: chosen } })}
            />
          ))}
          <label className="field">
            Compare with
            <select
              value={choices.against ?? ''}
              onChange={(event) => onChange({ ...choices, against: event.target.value || undefined })}
            >
              <option value="">The goldens</option>
              {runs?.map((run) => (
                <option
                  key={run.id}
                  value={run.id}
                >{`The run of ${dateAndTime(run.startedAt)} · ${run.target} · ${run.status}`}</option>
              ))}
            </select>
          </label>
        </div>
      </div>
    </>
  );
}
