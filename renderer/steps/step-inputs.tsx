import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { ChevronRight, FileText, FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StepInput } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';
import { Empty, Loaded } from '../controls/states.tsx';
import { Section } from '../parts/section.tsx';
import { hrefOf } from '../shell/place.ts';
import { KeptLog } from './kept-text.tsx';
import { SaveButton } from './save-button.tsx';
import type { StepProps } from './step-props.ts';

const hasInputs = ({ step }: StepProps): boolean => step.kind === 'job' || step.inputs.length > 0;

function useInputs(props: StepProps): UseQueryResult<readonly StepInput[]> {
  const input = { run: props.run.id, step: props.step.id };
  return useQuery({
    // The run's copy changes only when edits are taken in, which adds a remark.
    queryKey: ['inputs', input, props.run.remarks.length],
    queryFn: async ({ signal }) => (hasInputs(props) ? call('files/inputs', input, signal) : []),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function InputList({ run, step }: StepProps): ReactNode {
  const query = useInputs({ run, step });
  if (!hasInputs({ run, step }) || query.data?.length === 0) return null;
  return (
    <Section title="Inputs">
      <Loaded query={query} what="the inputs">
        {(inputs) => (
          <ul className="card-list">
            {inputs.map(({ name }) => (
              <li key={name}>
                <a href={hrefOf({ plan: run.plan, run: run.id, step: step.id, input: name })}>
                  <FileText />
                  <code className="grow prose">{name}</code>
                  <ChevronRight />
                </a>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

export function InputPane({ run, step, name }: StepProps & { name: string }): ReactNode {
  return (
    <Loaded query={useInputs({ run, step })} what="the input">
      {(inputs) => {
        const file = inputs.find((input) => input.name === name)?.file;
        if (file === undefined) return <Empty icon={FileX} title={`This step has no input ${name}`} />;
        return (
          <>
            <div className="output-bar">
              <span className="grow muted">The run's own copy of this input.</span>
              <SaveButton run={run.id} file={file} />
            </div>
            <KeptLog run={run.id} file={file} />
          </>
        );
      }}
    </Loaded>
  );
}
