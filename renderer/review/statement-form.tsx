import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { NameField, useName } from './name.tsx';

interface StatementProps {
  /** Of the text, such as `Reason`. */
  readonly label: string;
  readonly verb: string;
  readonly isOptional?: boolean;
  readonly action: { readonly error: Error | null; readonly isPending: boolean };
  readonly onSubmit: (text: string, by: string) => void;
  readonly onCancel: () => void;
  readonly children: ReactNode;
}

/** Something that a person says in their own name, for the record. */
export function StatementForm({
  label,
  verb,
  isOptional,
  action,
  onSubmit,
  onCancel,
  children,
}: StatementProps): ReactNode {
  const [text, setText] = useState('');
  const [name, setName] = useName();
  const isComplete = name.trim() !== '' && (isOptional || text.trim() !== '');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text, name);
      }}
    >
      {children}
      <label className="field">
        {label}
        <textarea rows={3} required={!isOptional} value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <NameField name={name} onChange={setName} />
      {action.error && <Notice tone="bad">{action.error.message}</Notice>}
      <footer>
        <Button onClick={onCancel}>Cancel</Button>
        <Button type="submit" primary disabled={!isComplete || action.isPending}>
          {verb}
        </Button>
      </footer>
    </form>
  );
}
