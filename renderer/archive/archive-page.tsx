import './archive.css';
import { Archive, Search, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ArchiveSearch } from '../../core/api/contract.ts';
import { Button } from '../controls/button.tsx';
import { Empty } from '../controls/states.tsx';
import { Hits } from './hits.tsx';
import { PlanChoice } from './plan-choice.tsx';
import { PruneDialog } from './prune-dialog.tsx';

type Terms = Omit<ArchiveSearch, 'limit'>;

export function ArchivePage(): ReactNode {
  // Kept with the page's entry in the browser's history, so that Back from a hit finds the search again.
  const [asked, setAsked] = useState<Terms | undefined>(history.state?.search);
  const [searches, setSearches] = useState(0);
  const [terms, setTerms] = useState<Terms>(asked ?? {});
  const [isPruning, setIsPruning] = useState(false);
  const change = (name: keyof Terms, value: string): void => setTerms({ ...terms, [name]: value || undefined });
  const field = (name: keyof Terms, label: string, type: 'search' | 'date', placeholder?: string): ReactNode => (
    <label className="field">
      {label}
      <input
        className="text-input"
        type={type}
        max={type === 'date' ? '9999-12-31' : undefined}
        placeholder={placeholder}
        value={terms[name] ?? ''}
        onChange={(event) => change(name, event.target.value)}
      />
    </label>
  );
  return (
    <div className="scroll sheet archive">
      <div className="row">
        <div className="grow">
          <h1>Archive</h1>
          <p className="muted">Search the outputs of every run that this workspace keeps.</p>
        </div>
        <Button icon={Trash2} onClick={() => setIsPruning(true)}>
          Prune…
        </Button>
      </div>
      <form
        className="archive-form"
        onSubmit={(event) => {
          event.preventDefault();
          history.replaceState({ search: terms }, '');
          setAsked(terms);
          setSearches(searches + 1);
        }}
      >
        {field('text', 'Text', 'search', 'An employee ID, a message number, a name')}
        {field('report', 'Report', 'search', 'Part of its name')}
        <PlanChoice value={terms.plan} onChange={(plan) => change('plan', plan)} />
        {field('from', 'Run from', 'date')}
        {field('to', 'Run until', 'date')}
        <Button type="submit" primary icon={Search}>
          Search
        </Button>
      </form>
      {asked ? (
        <Hits key={searches} terms={asked} />
      ) : (
        <Empty icon={Archive} title="Find a line in any kept report">
          Upper and lower case count the same. Leave the text empty to list the reports themselves.
        </Empty>
      )}
      {isPruning && <PruneDialog onClose={() => setIsPruning(false)} />}
    </div>
  );
}
