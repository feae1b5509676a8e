import { ShieldCheck, ShieldOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { OpenWorkspace, StepOutline } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { useAction, useCall } from '../api/hooks.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Loaded, Notice } from '../controls/states.tsx';
import { usePlace } from './place.ts';

interface TrustProps {
  readonly workspace: OpenWorkspace;
}

const commandsOf = (steps: readonly StepOutline[] = []): StepOutline[] =>
  steps.filter(({ kind }) => kind === 'command');

function Commands({ owner, steps }: { owner: string; steps?: readonly StepOutline[] }): ReactNode {
  return commandsOf(steps).map(({ id, actions }) => (
    <div key={id}>
      <strong>{`${owner} / ${id}`}</strong>
      <pre className="listing">{actions.join('\n')}</pre>
    </div>
  ));
}

/** A run works from its own copy of the plan, whose commands may differ from today's. */
function RunCommands({ run }: { run: string }): ReactNode {
  return <Commands owner={`Run ${run}`} steps={useCall('runs/read', { run }).data?.steps} />;
}

function Hosts(): ReactNode {
  const targets = useCall('targets/list', {});
  if (targets.error) return <Notice tone="warn">The hosts are not listed. {targets.error.message}</Notice>;
  return targets.data
    ?.filter(({ hosts }) => hosts.length > 0)
    .map(({ name, hosts }) => (
      <div key={name}>
        <strong>Target {name} connects, with your password, to</strong>
        <pre className="listing">{hosts.join('\n')}</pre>
      </div>
    ));
}

function TrustDialog({ workspace: { name, folder, trusted }, onClose }: TrustProps & { onClose(): void }): ReactNode {
  const { run } = usePlace();
  const plans = useCall('plans/list', {});
  const trust = useAction('workspace/trust');
  return (
    <Dialog title={trusted ? `You trust ${name}` : `Trust ${name}?`} onClose={onClose}>
      <p className="prose">
        A command step runs a program on this computer, with your rights. Trust covers every plan in {folder}, also
        those that are changed or added later.
      </p>
      <Loaded query={plans} what="the commands">
        {(listed) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list.
          <section className="commands" aria-label="Commands" tabIndex={0}>
            <Hosts />
            {run !== undefined && <RunCommands run={run} />}
            {listed.map(({ id, outline }) => (
              <Commands key={id} owner={id} steps={outline?.steps} />
            ))}
            {listed.map(
              ({ id, outline }) =>
                !outline && (
                  <Notice key={id} tone="warn">
                    {id} does not load, so its commands are not listed.
                  </Notice>
                ),
            )}
            {listed.every(({ outline }) => outline && commandsOf(outline.steps).length === 0) && (
              <p className="muted">No plan here has a command step at present.</p>
            )}
          </section>
        )}
      </Loaded>
      {trust.error && <Notice tone="bad">{trust.error.message}</Notice>}
      <footer>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          primary={!trusted}
          disabled={trust.isPending}
          onClick={() => trust.mutate({ folder, trusted: !trusted }, { onSuccess: onClose })}
        >
          {trusted ? 'Stop trusting' : 'Trust this workspace'}
        </Button>
      </footer>
    </Dialog>
  );
}

export function TrustButton({ workspace }: TrustProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={workspace.trusted ? ShieldCheck : ShieldOff}
        label={workspace.trusted ? 'Workspace is trusted' : 'Workspace is not trusted'}
        onClick={() => setIsOpen(true)}
      />
      {isOpen && <TrustDialog workspace={workspace} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function Banner({
  workspace,
  steps,
  target,
}: TrustProps & { steps?: readonly StepOutline[]; target?: string }): ReactNode {
  const hosts = useCall('targets/list', {}).data?.find(({ name }) => name === target)?.hosts ?? [];
  const [isOpen, setIsOpen] = useState(false);
  const count = commandsOf(steps).length;
  if (count + hosts.length === 0) return null;
  const needs = count > 0 ? `This plan has ${plural(count, 'command step')}` : `This run connects to ${target}`;
  return (
    <div className="trust-banner">
      <Notice tone="warn">
        <div className="row">
          <span className="grow">
            {needs}. Greenbar runs no command and reaches no host until you trust this workspace.
          </span>
          <Button onClick={() => setIsOpen(true)}>Review the commands…</Button>
        </div>
      </Notice>
      {isOpen && <TrustDialog workspace={workspace} onClose={() => setIsOpen(false)} />}
    </div>
  );
}

function RunBanner({ workspace, run }: TrustProps & { run: string }): ReactNode {
  const { steps, target } = useCall('runs/read', { run }).data ?? {};
  return <Banner workspace={workspace} steps={steps} target={target} />;
}

function PlanBanner({ workspace, plan }: TrustProps & { plan: string }): ReactNode {
  const listed = useCall('plans/list', {}).data?.find(({ id }) => id === plan);
  return <Banner workspace={workspace} steps={listed?.outline?.steps} />;
}

/** For a workspace that is not trusted: shows when the plan or run on show has commands. */
export function TrustBanner({ workspace }: TrustProps): ReactNode {
  const { plan, run } = usePlace();
  if (run !== undefined) return <RunBanner workspace={workspace} run={run} />;
  return plan !== undefined && <PlanBanner workspace={workspace} plan={plan} />;
}
