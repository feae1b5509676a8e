import './steps.css';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { KeptFile, LiveRun, StepState } from '../../core/api/contract.ts';
import { Notice } from '../controls/states.tsx';
import { ChecksList } from '../parts/checks-list.tsx';
import { Facts } from '../parts/facts.tsx';
import { hasPassed, stepStatus } from '../parts/outcomes.ts';
import { Section } from '../parts/section.tsx';
import { StatusBadge, StatusIcon } from '../parts/status.tsx';
import { dateAndTime, duration } from '../parts/wording.ts';
import { hrefOf, type Place, usePlace } from '../shell/place.ts';
import { KeptLog } from './kept-text.tsx';
import { OutputPane } from './output-pane.tsx';
import { PlannedOutputs, StepHeading, StepScript } from './planned-step.tsx';
import { OutputRow } from './result-rows.tsx';

interface StepProps {
  readonly run: LiveRun;
  readonly step: StepState;
}

function logName({ path }: KeptFile): string {
  return path.replace(/^.*\//, '').replace(/\.(txt|log)$/, '');
}

function StepResults({ run, step }: StepProps): ReactNode {
  const { signature } = step;
  const checks = step.outputs.flatMap(({ name, checks }) =>
    checks.map((check) => ({ ...check, title: `${name}: ${check.title}` })),
  );
  return (
    <div className="stack">
      {step.problem && <Notice tone="bad">{step.problem}</Notice>}
      <Facts
        facts={{
          'Job number': step.jobId,
          'Return code': step.returnCode,
          Started: step.startedAt && dateAndTime(step.startedAt),
          Took: duration(step),
          Signed: signature && `${signature.result}, by ${signature.by}, ${dateAndTime(signature.at)}`,
          Note: signature?.note,
        }}
      />
      {step.outputs.length === 0 ? (
        <PlannedOutputs step={step} />
      ) : (
        <Section title="Outputs">
          <ul className="card-list">
            {step.outputs.map((output) => (
              <OutputRow key={output.name} run={run} step={step.id} output={output} />
            ))}
          </ul>
        </Section>
      )}
      {checks.length > 0 && (
        <Section title="Checks">
          <ChecksList checks={checks} />
        </Section>
      )}
    </div>
  );
}

function Tab({ place, isOpen, children }: { place: Place; isOpen: boolean; children: ReactNode }): ReactNode {
  return (
    <a href={hrefOf(place)} aria-current={isOpen ? 'page' : undefined}>
      {children}
    </a>
  );
}

export function RunStep({ run, step }: StepProps): ReactNode {
  const place = usePlace();
  const here = { plan: run.plan, run: run.id, step: step.id };
  const output = step.outputs.find(({ name }) => name === place.output);
  const log = output ? undefined : step.logs.find((file) => logName(file) === place.log);
  return (
    <>
      <StepHeading step={step}>
        <StatusBadge status={stepStatus(step, run.busy)} />
      </StepHeading>
      <nav className="tabs" aria-label="Parts of the step">
        <Tab place={here} isOpen={!output && !log}>
          Overview
        </Tab>
        {step.outputs.map((each) => (
          <Tab key={each.name} place={{ ...here, output: each.name }} isOpen={each === output}>
            <StatusIcon status={hasPassed(each) ? 'passed' : 'failed'} />
            {each.name}
          </Tab>
        ))}
        {step.logs.map((file) => (
          <Tab key={file.path} place={{ ...here, log: logName(file) }} isOpen={file === log}>
            <FileText />
            {logName(file)}
          </Tab>
        ))}
      </nav>
      {output && <OutputPane key={output.name} run={run} step={step.id} output={output} />}
      {log && <KeptLog run={run.id} file={log} />}
      {!output && !log && (
        <div className="scroll sheet step-columns">
          <StepScript step={step} />
          <StepResults run={run} step={step} />
        </div>
      )}
    </>
  );
}
