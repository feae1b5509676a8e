import { ArrowLeft, FileX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunsCompared } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { useCall } from '../api/hooks.ts';
import { Compared } from '../compare/compared.tsx';
import { Button } from '../controls/button.tsx';
import { Empty, Loaded } from '../controls/states.tsx';
import { MaskableViewer } from '../masks/maskable-viewer.tsx';
import { StatusBadge } from '../parts/status.tsx';
import { dateAndTime, describeCounts } from '../parts/wording.ts';
import { goTo, hrefOf, usePlace } from '../shell/place.ts';
import { StepRow } from './step-row.tsx';

function Steps({ compared: { runs, steps } }: { compared: RunsCompared }): ReactNode {
  const place = usePlace();
  return (
    <div className="scroll">
      <table className="history-grid two-runs" aria-label="The two runs">
        <thead>
          <tr>
            <th scope="col">Step</th>
            {runs.map(({ id, startedAt }, column) => (
              <th key={id} scope="col" title={id}>
                {column === 0 ? 'Earlier' : 'Later'}
                <div className="muted">{dateAndTime(startedAt)}</div>
              </th>
            ))}
            <th scope="col">Outputs, later against earlier</th>
          </tr>
        </thead>
        <tbody>
          {steps.map((step) => (
            <StepRow key={step.id} plan={place.plan} step={step} runs={runs} Look={StatusBadge}>
              <td>
                {step.outputs.map(({ name, verdict, summary, problem }) => (
                  <a key={name} href={hrefOf({ ...place, file: `${step.id}/${name}` })}>
                    <StatusBadge status={verdict} /> <strong>{name}</strong>{' '}
                    <span className="muted">{summary ? describeCounts(summary.counts) : problem}</span>
                  </a>
                ))}
              </td>
            </StepRow>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Output({
  compared: {
    runs: [earlier, later],
    steps,
  },
  path,
}: {
  compared: RunsCompared;
  path: string;
}): ReactNode {
  const [step = '', output = ''] = path.split('/');
  const found = steps.find(({ id }) => id === step)?.outputs.find(({ name }) => name === output);
  if (!found?.summary)
    return (
      <Empty icon={FileX} title="This output could not be compared">
        {found?.problem ?? 'Neither run has it.'}
      </Empty>
    );
  return (
    <>
      <Compared summary={found.summary} />
      <MaskableViewer
        of={{ kind: 'runs', run: later.id, against: earlier.id, step, output }}
        version={found.version ?? ''}
        titles={{
          golden: `Earlier: ${dateAndTime(earlier.startedAt)}`,
          actual: `Later: ${dateAndTime(later.startedAt)}`,
        }}
      />
    </>
  );
}

function tally({ steps }: RunsCompared): string {
  const outputs = steps.flatMap((step) => step.outputs);
  const differing = outputs.filter(({ verdict }) => verdict === 'different').length;
  const uncompared = outputs.filter(({ summary }) => !summary).length;
  const moved = steps.filter(({ statuses: [was, now] }) => was !== now).length;
  const rest = uncompared > 0 ? `, ${uncompared} not compared` : '';
  return `${plural(moved, 'step')} changed status. ${plural(outputs.length, 'output')}: ${differing} different${rest}.`;
}

export function TwoRuns({ plan, one, other }: { plan: string; one: string; other: string }): ReactNode {
  const { file, against } = usePlace();
  const query = useCall('history/compare', { one, other });
  return (
    <>
      <div className="output-bar">
        <Button icon={ArrowLeft} onClick={() => goTo({ plan, view: 'history', against: file && against })}>
          {file ? 'Both runs' : 'All runs'}
        </Button>
        <strong className="grow">{file?.replace('/', ' / ') ?? (query.data && tally(query.data))}</strong>
        <span className="muted">Under the plan's rules as the later run holds them</span>
      </div>
      <Loaded query={query} what="the comparison of the runs">
        {(compared) => (file ? <Output compared={compared} path={file} /> : <Steps compared={compared} />)}
      </Loaded>
    </>
  );
}
