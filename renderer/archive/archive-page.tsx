import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../controls/states.tsx';

export function ArchivePage(): ReactNode {
  return (
    <Empty icon={Archive} title="Archive">
      Search the kept outputs with `greenbar search` in a terminal.
    </Empty>
  );
}
