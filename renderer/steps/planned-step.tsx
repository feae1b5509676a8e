import './steps.css';
import type { ReactNode } from 'react';
import type { StepKind, StepOutline } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { Notice } from '../controls/states.tsx';
import { Facts } from '../parts/facts.tsx';
import { Section } from '../parts/section.tsx';

const ACTION_TITLES: Readonly<Record<StepKind, string>> = {
  job: 'Job',
  sql: 'SQL',
  screen: 'Keystrokes',
  command: 'Command',
  manual: 'To do by hand',
};

export function StepHeading({ step, children }: { step: StepOutline; children?: ReactNode }): ReactNode {
  return (
    <div className="step-heading">
      <h2 title={step.title}>
        {step.id} {step.title !== step.id && <span className="muted">{step.title}</span>}
      </h2>
      {children}
    </div>
  );
}

/** What the plan says of a step. */
export function StepScript({ step, inputs }: { step: StepOutline; inputs?: ReactNode }): ReactNode {
  return (
    <div className="stack">
      {step.todo && <Notice tone="warn">Unfinished: {step.todo}</Notice>}
      {step.condition && <p className="muted">{step.condition}.</p>}
      {step.instructions && (
        <Section title="Instructions">
          <p className="prose">{step.instructions}</p>
        </Section>
      )}
      {step.actions.length > 0 && (
        <Section title={ACTION_TITLES[step.kind]}>
          {step.kind === 'manual' ? (
            <p className="prose">{step.actions.join('\n')}</p>
          ) : (
            <pre className="listing">{step.actions.join('\n')}</pre>
          )}
        </Section>
      )}
      {inputs}
      {!inputs && step.inputs.length > 0 && (
        <Section title="Inputs">
          <pre className="listing">{step.inputs.join('\n')}</pre>
        </Section>
      )}
      <Facts
        facts={{ Reads: step.reads.join(', '), Updates: step.updates.join(', '), Covers: step.covers.join('; ') }}
      />
    </div>
  );
}

export function PlannedOutputs({ step }: { step: StepOutline }): ReactNode {
  if (step.plannedOutputs.length === 0) return null;
  return (
    <Section title="Expected outputs">
      <ul className="card-list">
        {step.plannedOutputs.map(({ name, type }) => (
          <li key={name}>
            <div>
              <strong className="grow">{name}</strong>
              <span className="tag">{type}</span>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function PlannedStep({ step }: { step: StepOutline }): ReactNode {
  return (
    <>
      <StepHeading step={step} />
      <div className="scroll sheet step-columns">
        <StepScript step={step} />
        <PlannedOutputs step={step} />
        {step.checklist && (
          <Section title="Checklist">
            <p>
              {plural(step.checklist.rows.length, 'row')} to tick during a run: {step.checklist.columns.join(', ')}
            </p>
          </Section>
        )}
      </div>
    </>
  );
}
