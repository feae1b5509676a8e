import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleCheck, CircleX, LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { PlanProblem, SourceText } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';
import { Notice } from '../controls/states.tsx';
import { hrefOf } from '../shell/place.ts';

const TYPING_PAUSE_MS = 300;

interface Checked {
  readonly problems: readonly PlanProblem[];
  /** False while the latest edit is still to be checked. */
  readonly current: boolean;
  readonly error: Error | null;
}

export function useProblems(plan: string, drafts: Readonly<Record<string, SourceText>>): Checked {
  const [settled, setSettled] = useState(drafts);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(drafts), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [drafts]);
  const input = { plan, drafts: Object.fromEntries(Object.entries(settled).map(([file, { text }]) => [file, text])) };
  const { data, error, isFetching } = useQuery({
    queryKey: ['call', 'editor/check', input],
    queryFn: ({ signal }) => call('editor/check', input, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { problems: data ?? [], error, current: data !== undefined && settled === drafts && !isFetching };
}

export function ProblemList({ plan, checked }: { plan: string; checked: Checked }): ReactNode {
  const { problems, current, error } = checked;
  return (
    <section className="plan-problems" aria-label="Problems" aria-live="polite">
      {error && <Notice tone="bad">The plan could not be checked. {error.message}</Notice>}
      {!error && problems.length === 0 && (
        <p data-tone={current ? 'good' : 'quiet'}>
          {current ? <CircleCheck /> : <LoaderCircle className="spin" />}
          {current ? 'The plan has no problems.' : 'Checking the plan…'}
        </p>
      )}
      {problems.map(({ file, line, column, message }) => (
        <a
          key={`${file}:${line}:${column}:${message}`}
          data-tone="bad"
          href={hrefOf({ plan, view: 'edit', file, line: String(line) })}
        >
          <CircleX />
          <strong>
            {file}, line {line}
          </strong>
          <span>{message}</span>
        </a>
      ))}
    </section>
  );
}
