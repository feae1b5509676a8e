import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useRef } from 'react';
import type { Checklist, Signature, StepState } from '../../core/api/contract.ts';
import { IconButton } from '../controls/button.tsx';
import { StatusIcon } from '../parts/status.tsx';
import { dateAndTime } from '../parts/wording.ts';
import { type Intent, RESULT_LOOKS, RESULTS } from './results.ts';
import { SaveButton } from './save-button.tsx';

const ROW_PX = 35;
const WIDEST_CELL = 40;
/** A capital is wider than the digit that `ch` measures, and a member's name must not break. */
const CAPITAL_CH = 1.4;

export interface ChecklistProps {
  readonly run: string;
  readonly checklist: Checklist;
  readonly ticks: StepState['ticks'];
  readonly canTick: boolean;
  readonly onTickOne: (intent: Intent, isOpen: boolean) => void;
}

interface RowsProps extends ChecklistProps {
  /** Row numbers, counted from 1. */
  readonly shown: readonly number[];
  readonly selected: ReadonlySet<number>;
  readonly onSelect: (rows: readonly number[], selects: boolean) => void;
}

function Tick({ run, tick }: { run: string; tick?: Signature | null }): ReactNode {
  if (!tick) return <span className="muted">Open</span>;
  return (
    <>
      <span className="tick-by" title={dateAndTime(tick.at)}>
        <StatusIcon status={RESULT_LOOKS[tick.result].status} />
        {tick.by}
      </span>
      {tick.note && <p className="muted prose">{tick.note}</p>}
      {tick.attachments.map((file) => (
        <SaveButton key={file.path} run={run} file={file} />
      ))}
    </>
  );
}

/** Up and down move to the same control of the next row. */
function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget;
  const to = { ArrowUp: row.previousElementSibling, ArrowDown: row.nextElementSibling }[event.key];
  if (!to) return;
  const controls = (of: Element): HTMLElement[] => [...of.querySelectorAll<HTMLElement>('input, .icon-button')];
  event.preventDefault();
  controls(to)[Math.max(0, controls(row).indexOf(event.target as HTMLElement))]?.focus();
}

/** Each column's share of the width follows its longest text. */
function columnWidths({ columns, rows }: Checklist): string {
  const longest = columns.map((heading, at) =>
    rows.reduce((most, cells) => Math.max(most, cells[at]?.length ?? 0), heading.length),
  );
  return longest
    .map(
      (length) => `minmax(calc(${Math.min(length, 12) * CAPITAL_CH}ch + 16px), ${Math.min(length, WIDEST_CELL) + 4}fr)`,
    )
    .join(' ');
}

export function ChecklistRows({
  run,
  checklist,
  ticks,
  canTick,
  onTickOne,
  shown,
  selected,
  onSelect,
}: RowsProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 10,
  });
  const widths = useMemo(() => columnWidths(checklist), [checklist]);
  const items = list.getVirtualItems();
  const headings = [...checklist.columns.entries()];
  return (
    <div ref={scroller} className="scroll checklist-rows">
      <table aria-label="Checklist" aria-rowcount={shown.length + 1} style={{ '--cells': widths } as CSSProperties}>
        <thead>
          <tr aria-rowindex={1}>
            <th>
              <label>
                <input
                  type="checkbox"
                  aria-label="Select all shown"
                  checked={shown.every((row) => selected.has(row))}
                  onChange={(event) => onSelect(shown, event.target.checked)}
                />
                Row
              </label>
            </th>
            {headings.map(([at, heading]) => (
              <th key={at}>{heading}</th>
            ))}
            <th>Result</th>
            <th>Tick</th>
          </tr>
        </thead>
        <tbody style={{ height: list.getTotalSize(), paddingTop: items[0]?.start }}>
          {items.map(({ index }) => {
            const row = shown[index] ?? 0;
            const tick = ticks[row - 1];
            return (
              <tr
                key={row}
                ref={list.measureElement}
                data-index={index}
                aria-rowindex={index + 2}
                onKeyDown={moveByKey}
              >
                <td>
                  <label className="muted">
                    <input
                      type="checkbox"
                      aria-label={`Select row ${row}`}
                      checked={selected.has(row)}
                      onChange={(event) => onSelect([row], event.target.checked)}
                    />
                    {row}
                  </label>
                </td>
                {headings.map(([at]) => (
                  <td key={at}>{checklist.rows[row - 1]?.[at]}</td>
                ))}
                <td>
                  <Tick run={run} tick={tick} />
                </td>
                <td className="tick-buttons">
                  {RESULTS.map((result) => (
                    <IconButton
                      key={result}
                      icon={RESULT_LOOKS[result].icon}
                      label={`${RESULT_LOOKS[result].verb} row ${row}`}
                      disabled={!canTick}
                      onClick={() => onTickOne({ result, rows: [row] }, !tick)}
                    />
                  ))}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
