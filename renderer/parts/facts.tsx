import './parts.css';
import type { ReactNode } from 'react';

/** Labelled values; those that are empty are left out. */
export function Facts({ facts }: { facts: Readonly<Record<string, string | undefined>> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value);
  if (known.length === 0) return null;
  return (
    <dl className="facts">
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
