import { type ReactNode, useState } from 'react';
import type { Excerpt, ViewLine, ViewRow } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { Notice } from '../controls/states.tsx';
import { RowDetail } from '../parts/row-detail.tsx';
import { useFirstRows } from './pieces.tsx';

const SIGNS = { same: '', furniture: '', excused: '≈', changed: '~', added: '+', removed: '−' } as const;
const SIDES = ['golden', 'actual'] as const;

function marked({ text, marks }: ViewLine, isGrid: boolean): ReactNode[] {
  const shown = isGrid ? text.replaceAll('\t', '│') : text;
  const pieces: ReactNode[] = [];
  let end = 0;
  for (const { start, endExclusive, rule } of marks.toSorted((a, b) => a.start - b.start)) {
    const from = Math.max(start, end);
    if (endExclusive <= from) continue;
    pieces.push(
      shown.slice(end, from),
      <mark key={from} title={rule} data-excused={rule !== undefined}>
        {shown.slice(from, endExclusive)}
      </mark>,
    );
    end = endExclusive;
  }
  return [...pieces, shown.slice(end)];
}

function Row({ row, isGrid }: { row: ViewRow; isGrid: boolean }): ReactNode {
  return (
    <div className="excerpt-row" data-row={row.state}>
      {SIDES.map((side) => {
        const line = row[side];
        return (
          <div key={side} data-side={side} data-absent={line === undefined}>
            <span className="muted">{line && `${line.line} ${SIGNS[row.state] || ' '}`}</span>
            <pre>{line && marked(line, isGrid)}</pre>
          </div>
        );
      })}
      {SIGNS[row.state] && <RowDetail row={row} />}
    </div>
  );
}

/** Each row of the excerpt, and a number for the rows that are left out before a stretch or after the last. */
function rowsOf({ stretches, rowCount }: Excerpt): (ViewRow | number)[] {
  let end = 0;
  const shown = stretches.flatMap(({ start, rows }) => {
    const gap = start - end;
    end = start + rows.length;
    return [gap, ...rows];
  });
  return [...shown, rowCount - end].filter((row) => row !== 0);
}

export function SideBySide({ name, excerpt }: { name: string; excerpt: Excerpt }): ReactNode {
  const [rows, more] = useFirstRows(rowsOf(excerpt));
  const [isStacked, setStacked] = useState(false);
  if (excerpt.stretches.length === 0) return null;
  return (
    <>
      {excerpt.changesLeftOut > 0 && (
        <Notice tone="warn">
          The rows below leave out {plural(excerpt.changesLeftOut, 'more difference')}. The counts and totals cover them
          all, and both whole files can be saved.
        </Notice>
      )}
      <figure className="excerpt" data-stacked={isStacked} aria-label={`${name} beside its golden`}>
        <figcaption>
          <strong>Golden</strong>
          <div className="row">
            <strong className="grow">Actual</strong>
            <label className="on-screen">
              <input type="checkbox" checked={isStacked} onChange={() => setStacked(!isStacked)} /> One above the other
            </label>
          </div>
        </figcaption>
        {excerpt.grid && <pre className="excerpt-gap">{excerpt.grid.columns.join('│')}</pre>}
        {[...rows.entries()].map(([at, row]) =>
          typeof row === 'number' ? (
            <p key={at} className="excerpt-gap">
              {plural(row, 'row')} not shown
            </p>
          ) : (
            <Row key={at} row={row} isGrid={excerpt.grid !== undefined} />
          ),
        )}
      </figure>
      {more}
    </>
  );
}
