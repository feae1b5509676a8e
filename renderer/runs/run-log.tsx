import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { LiveRun } from '../../core/api/contract.ts';
import { timeOfDay } from '../parts/wording.ts';
import { hrefOf } from '../shell/place.ts';

const AT_END_SLACK_PX = 24;

/** Follows the newest line, unless the reader has scrolled up. */
export function RunLog({ run }: { run: LiveRun }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const lineCount = run.log.length;
  useLayoutEffect(() => {
    if (lineCount > 0 && follows.current) box.current?.scrollTo({ top: box.current.scrollHeight });
  }, [lineCount]);
  return (
    <section className="section run-log">
      <h3>Log</h3>
      <div
        ref={box}
        role="log"
        aria-label="Log"
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          follows.current = scrollHeight - scrollTop - clientHeight < AT_END_SLACK_PX;
        }}
      >
        {[...run.log.entries()].map(([position, { at, step, text }]) => (
          <div key={position} className="log-line">
            <time className="muted" dateTime={at}>
              {timeOfDay(at)}
            </time>
            <span>{step && <a href={hrefOf({ plan: run.plan, run: run.id, step })}>{step}</a>}</span>
            <span>{text}</span>
          </div>
        ))}
      </div>
    </section>
  );
}
