import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Subject } from '../../core/api/contract.ts';
import { offerColumnChoice } from '../parts/column-choice.ts';
import type { ComparisonSource } from './source.ts';

/** The group or column to which stepping through the differences is narrowed. */
export interface Focus {
  readonly subject: Subject | undefined;
  /** Undefined until they are loaded. */
  readonly rows: readonly number[] | undefined;
  readonly error: Error | null;
  choose(subject: Subject | undefined): void;
}

export function useFocus(source: ComparisonSource, jumpTo: (row: number) => void): Focus {
  const [subject, choose] = useState<Subject>();
  const { data: rows, error } = useQuery({
    queryKey: ['comparison', source.key, 'changes', subject],
    queryFn: ({ signal }) => (subject ? source.changeRowsOf(subject, signal) : []),
    enabled: subject !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const jump = useEffectEvent(jumpTo);
  useEffect(() => offerColumnChoice((column) => choose({ column })), []);
  useEffect(() => {
    if (subject && rows?.[0] !== undefined) jump(rows[0]);
  }, [subject, rows]);
  return { subject, rows, error, choose };
}
