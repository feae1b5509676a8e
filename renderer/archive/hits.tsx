import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ArchiveHit, ArchiveSearch } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Empty, Loaded, Notice } from '../controls/states.tsx';
import { dateAndTime } from '../parts/wording.ts';
import { hrefOf } from '../shell/place.ts';

const FIRST_HITS = 100;
const MOST_HITS = 2000;
const AROUND_MATCH = 140;

const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();

function Excerpt({ text, sought }: { text: string; sought: string }): ReactNode {
  const at = sought === '' ? -1 : text.toUpperCase().indexOf(sought.toUpperCase());
  if (at < 0) return <code>{text.slice(0, 2 * AROUND_MATCH)}</code>;
  const end = at + sought.length;
  return (
    <code>
      {at > AROUND_MATCH && '…'}
      {text.slice(Math.max(0, at - AROUND_MATCH), at)}
      <mark>{text.slice(at, end)}</mark>
      {text.slice(end, end + AROUND_MATCH)}
      {text.length > end + AROUND_MATCH && '…'}
    </code>
  );
}

function HitRow({ hit, sought }: { hit: ArchiveHit; sought: string }): ReactNode {
  const { plan, run, step, output, line, page } = hit;
  return (
    <li>
      <a href={hrefOf({ plan, run, step, output, line: String(line) })}>
        <span className="grow">
          <strong>
            {step} / {output}
          </strong>{' '}
          <span className="muted">
            {page !== undefined && `page ${page}, `}line {line}
          </span>
          <Excerpt text={squeezed(hit.text)} sought={sought} />
        </span>
        <span className="muted">
          {plan} · {dateAndTime(hit.startedAt)}
        </span>
      </a>
    </li>
  );
}

export function Hits({ terms }: { terms: Omit<ArchiveSearch, 'limit'> }): ReactNode {
  const [limit, setLimit] = useState(FIRST_HITS);
  return (
    <Loaded query={useCall('archive/search', { ...terms, limit })} what="the hits">
      {({ hits, more, unread }) => (
        <>
          {unread.length > 0 && <Notice tone="warn">{`These could not be searched:\n${unread.join('\n')}`}</Notice>}
          {hits.length === 0 ? (
            <Empty icon={SearchX} title="Nothing was found">
              Try less text, or take a filter away.
            </Empty>
          ) : (
            <section className="section" aria-label="Hits">
              <div className="row">
                <span role="status" className="muted">
                  {more && 'The first '}
                  {plural(hits.length, 'hit')}, from the newest run back.
                  {more && ' There are more: narrow the search to see them all.'}
                </span>
                {more && limit < MOST_HITS && <Button onClick={() => setLimit(MOST_HITS)}>Show more</Button>}
              </div>
              <ul className="card-list">
                {[...hits.entries()].map(([position, hit]) => (
                  <HitRow key={position} hit={hit} sought={squeezed(terms.text ?? '')} />
                ))}
              </ul>
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}
