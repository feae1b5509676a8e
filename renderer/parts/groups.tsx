import './parts.css';
import type { ReactNode } from 'react';
import type { Group } from '../../core/api/contract.ts';

interface GroupsProps {
  readonly groups: readonly Group[];
  /** The place of the group that is being stepped through. */
  readonly chosen?: number;
  /** Makes each group a way to its first change. */
  readonly onChoose: (group: Group) => void;
}

/** What the changes have in common, largest money first. */
export function Groups({ groups, chosen, onChoose }: GroupsProps): ReactNode {
  if (groups.length === 0) return null;
  return (
    <ul className="groups" aria-label="What the differences share">
      {groups.map((group, at) => (
        <li key={group.first}>
          <button type="button" aria-current={at === chosen} onClick={() => onChoose(group)}>
            {group.title}
          </button>
        </li>
      ))}
    </ul>
  );
}
