import '../masks/masks.css';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { CompareOptions, OptionDescription } from '../../core/api/contract.ts';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Loaded } from '../controls/states.tsx';
import { MAIN_OPTIONS, OPTION_HINTS, OPTION_LABELS } from '../parts/option-words.ts';

type Described = readonly [name: string, description: OptionDescription];

const KINDS = ['text', 'report', 'table', 'records'];

/** Each option as it stands in its control. A switch that is off is empty. */
type Texts = Readonly<Record<string, string>>;

function textsOf(options: CompareOptions): Texts {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, [value].flat().join('\n')]));
}

function optionsIn(texts: Texts, described: readonly Described[]): CompareOptions {
  return Object.fromEntries(
    described.flatMap(([name, { takes }]): [string, unknown][] => {
      const text = texts[name] ?? '';
      if (text.trim() === '') return [];
      if (takes === 'list') return [[name, text.split('\n').filter((line) => line.trim() !== '')]];
      return [[name, takes === 'switch' || text.trim()]];
    }),
  );
}

interface ControlProps {
  readonly option: Described;
  readonly text: string;
  readonly onEdit: (text: string) => void;
}

function Control({ option: [name, { takes }], text, onEdit }: ControlProps): ReactNode {
  const id = `option-${name}`;
  if (takes === 'switch')
    return <input id={id} type="checkbox" checked={text !== ''} onChange={() => onEdit(text ? '' : 'true')} />;
  const onChange = ({ target }: { target: { value: string } }): void => onEdit(target.value);
  const shared = { id, className: 'rule-input', value: text, onChange };
  if (name === 'as')
    return (
      <select {...shared}>
        <option value="">detect</option>
        {KINDS.map((kind) => (
          <option key={kind}>{kind}</option>
        ))}
      </select>
    );
  const typed = { ...shared, placeholder: OPTION_HINTS[name], spellCheck: false };
  return takes === 'list' ? (
    <textarea {...typed} rows={text.split('\n').length} onKeyDown={applyOnEnter} />
  ) : (
    <input {...typed} />
  );
}

function applyOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

interface OptionsFormProps {
  readonly options: CompareOptions;
  readonly onChange: (options: CompareOptions) => void;
}

/** Every option that is not a file. A list takes one value on each line. */
export function OptionsForm({ options, onChange }: OptionsFormProps): ReactNode {
  const [showsMore, setShowsMore] = useState(false);
  const [draft, setDraft] = useState<{ from: CompareOptions; texts: Texts }>();
  const isEdited = draft?.from === options;
  const texts = isEdited ? draft.texts : textsOf(options);
  const field = ([name, description]: Described): ReactNode => (
    <div key={name} className="field" title={description.help}>
      <label htmlFor={`option-${name}`}>{OPTION_LABELS[name] ?? name}</label>
      <Control
        option={[name, description]}
        text={texts[name] ?? ''}
        onEdit={(text) => setDraft({ from: options, texts: { ...texts, [name]: text } })}
      />
    </div>
  );
  return (
    <Loaded query={useCall('masks/options', {})} what="the options">
      {(all) => {
        const described = Object.entries(all).filter(([, { takes }]) => takes !== 'file');
        const more = described.filter(([name]) => !(name in MAIN_OPTIONS));
        const inUse = more.filter(([name]) => name in options).length;
        return (
          <form
            className="compare-options"
            aria-label="Options"
            onSubmit={(event) => {
              event.preventDefault();
              onChange(optionsIn(texts, described));
            }}
          >
            <div>
              {described.filter(([name]) => name in MAIN_OPTIONS).map(field)}
              <Button aria-expanded={showsMore} onClick={() => setShowsMore(!showsMore)}>
                More{inUse > 0 && ` (${inUse})`}
              </Button>
              <Button type="submit" primary={isEdited}>
                Apply
              </Button>
            </div>
            <div hidden={!showsMore}>{more.map(field)}</div>
            {isEdited && (
              <div className="muted">Not yet applied. Enter applies; Shift+Enter starts another key or mask.</div>
            )}
          </form>
        );
      }}
    </Loaded>
  );
}
