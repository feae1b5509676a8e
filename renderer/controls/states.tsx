import './controls.css';
import type { UseQueryResult } from '@tanstack/react-query';
import { Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export function Notice({ tone, children }: { tone: 'bad' | 'warn' | 'info'; children: ReactNode }): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'note'}>
      {tone === 'info' ? <Info /> : <TriangleAlert />}
      <div>{children}</div>
    </div>
  );
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="placeholder">
      <Icon />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Failure({ title, error }: { title: string; error: Error }): ReactNode {
  return (
    <div className="fill" role="alert">
      <Empty icon={TriangleAlert} title={title}>
        {error.message}
      </Empty>
    </div>
  );
}

export function Loading({ what }: { what: string }): ReactNode {
  return (
    <div className="placeholder" role="status">
      <LoaderCircle className="spin" />
      Loading {what}…
    </div>
  );
}

interface LoadedProps<Data> {
  readonly query: UseQueryResult<Data>;
  /** Such as `the run`. */
  readonly what: string;
  readonly children: (data: Data) => ReactNode;
}

/** Draws its children only from real data, and says so when that data could not be brought up to date. */
export function Loaded<Data>({ query: { data, error }, what, children }: LoadedProps<Data>): ReactNode {
  if (data === undefined)
    return error ? <Failure title={`Could not load ${what}`} error={error} /> : <Loading what={what} />;
  return (
    <>
      {error && <Notice tone="bad">What you see may be out of date. {error.message}</Notice>}
      {children(data)}
    </>
  );
}
