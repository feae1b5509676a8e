import type { ComponentProps, ReactNode } from 'react';
import type { ViewRow } from '../../core/api/contract.ts';
import { STATE_LABELS } from '../parts/row-detail.tsx';
import type { GridCell } from './cells.ts';

const HEX = /^X'[0-9A-F]+'$/;
const DECIMAL = /^[-+]?[\d,]*\.\d+$/;
const SIGNS: Partial<Record<ViewRow['state'], string>> = { changed: '~', added: '+', removed: '−', excused: '≈' };

function Value({ text }: { text: string }): ReactNode {
  if (!HEX.test(text)) return text;
  return (
    <span className="hex" title="Shown in hex: these bytes are no valid value">
      {text}
    </span>
  );
}

export function Cell({ cell, ...native }: { cell: GridCell } & ComponentProps<'td'>): ReactNode {
  const { value, was, differs, rule } = cell;
  const both = was === undefined ? value : `${was} → ${value}`;
  return (
    <td
      data-look={differs ? 'differs' : was !== undefined || rule ? 'excused' : undefined}
      data-number={DECIMAL.test(value)}
      title={rule ? `${both} (excused: ${rule})` : both}
      {...native}
    >
      {was === undefined ? (
        <Value text={value} />
      ) : (
        <>
          <del>
            <Value text={was || '(blank)'} />
          </del>
          {differs ? ' → ' : ' ≈ '}
          <ins>
            <Value text={value || '(blank)'} />
          </ins>
        </>
      )}
    </td>
  );
}

export function RowHeading({ row: { state, actual, golden } }: { row: ViewRow }): ReactNode {
  return (
    <th scope="row" className="frozen" style={{ left: 0 }} title={STATE_LABELS[state]}>
      {(actual ?? golden)?.line}
      <b>{SIGNS[state]}</b>
    </th>
  );
}
