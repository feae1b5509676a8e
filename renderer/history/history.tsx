import type { ReactNode } from 'react';

export function History(_: { plan: string }): ReactNode {
  return null;
}
