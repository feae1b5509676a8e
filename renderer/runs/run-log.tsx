import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { LiveRun } from '../../core/api/contract.ts';
import { timeOfDay } from '../parts/wording.ts';
import { hrefOf } from '../shell/place.ts';

const AT_END_SLACK_PX = 24;

/** Follows the newest line, unless the reader has scrolled up. */
export function RunLog({ run }: { run: LiveRun }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const lastTop = useRef(0);
  const lineCount = run.log.length;
  useLayoutEffect(() => {
    const log = box.current;
    if (log === null || lineCount === 0) return;
    const follow = (): void => {
      if (follows.current) log.scrollTo({ top: log.scrollHeight });
    };
    follow();
    // The box shrinks when the end of the run adds sections above it.
    const resizing = new ResizeObserver(follow);
    resizing.observe(log);
    return () => resizing.disconnect();
  }, [lineCount]);
  return (
    <section className="section run-log">
      <h3>Log</h3>
      <div
        ref={box}
        role="log"
        aria-label="Log"
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          const isAtEnd = scrollHeight - scrollTop - clientHeight < AT_END_SLACK_PX;
          // Our own scroll is reported late, when more lines may have come.
          if (isAtEnd || scrollTop < lastTop.current) follows.current = isAtEnd;
          lastTop.current = scrollTop;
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
