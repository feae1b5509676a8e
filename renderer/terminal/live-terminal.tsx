import type { ReactNode } from 'react';

export function LiveTerminal(_: { plan: string }): ReactNode {
  return null;
}
