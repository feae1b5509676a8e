import '../masks/masks.css';
import { type ReactNode, useState } from 'react';
import type { CompareOptions, OptionDescription } from '../../core/api/contract.ts';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Loaded } from '../controls/states.tsx';

type Described = readonly [name: string, description: OptionDescription];

const MAIN: Readonly<Record<string, string>> = {
  as: 'Kind',
  key: 'Key',
  mask: 'Mask patterns',
  'mask-field': 'Mask fields',
  'mask-columns': 'Mask columns',
  tolerance: 'Tolerance',
};
const KINDS = ['text', 'report', 'table', 'records'];

function optionsIn(form: FormData, described: readonly Described[]): CompareOptions {
  return Object.fromEntries(
    described.flatMap(([name, { takes }]): [string, unknown][] => {
      const text = String(form.get(name) ?? '');
      if (text.trim() === '') return [];
      if (takes === 'list') return [[name, text.split(/\r?\n/).filter((line) => line.trim() !== '')]];
      return [[name, takes === 'switch' || text.trim()]];
    }),
  );
}

function Control({ option: [name, { takes, value: hint }], value }: { option: Described; value: unknown }): ReactNode {
  if (takes === 'switch')
    return <input id={`option-${name}`} type="checkbox" name={name} defaultChecked={value === true} />;
  const lines = [value ?? ''].flat();
  const shared = { id: `option-${name}`, name, className: 'rule-input', defaultValue: lines.join('\n') };
  if (name === 'as')
    return (
      <select {...shared}>
        <option value="">detect</option>
        {KINDS.map((kind) => (
          <option key={kind}>{kind}</option>
        ))}
      </select>
    );
  const typed = { ...shared, placeholder: hint, spellCheck: false };
  return takes === 'list' ? <textarea {...typed} rows={lines.length} /> : <input {...typed} />;
}

interface OptionsFormProps {
  readonly options: CompareOptions;
  readonly onChange: (options: CompareOptions) => void;
}

/** Every option that is not a file. A list takes one value on each line. */
export function OptionsForm({ options, onChange }: OptionsFormProps): ReactNode {
  const [showsMore, setShowsMore] = useState(false);
  const [editedFrom, setEditedFrom] = useState<CompareOptions>();
  const values: Readonly<Record<string, unknown>> = { ...options };
  const field = (option: Described): ReactNode => (
    <div key={option[0] + JSON.stringify(values[option[0]])} className="field" title={option[1].help}>
      <label htmlFor={`option-${option[0]}`}>{MAIN[option[0]] ?? option[0]}</label>
      <Control option={option} value={values[option[0]]} />
    </div>
  );
  return (
    <Loaded query={useCall('masks/options', {})} what="the options">
      {(all) => {
        const described = Object.entries(all).filter(([, { takes }]) => takes !== 'file');
        const more = described.filter(([name]) => !(name in MAIN));
        const inUse = more.filter(([name]) => name in options).length;
        return (
          <form
            className="compare-options"
            aria-label="Options"
            onChange={() => setEditedFrom(options)}
            onSubmit={(event) => {
              event.preventDefault();
              onChange(optionsIn(new FormData(event.currentTarget), described));
            }}
          >
            <div>
              {described.filter(([name]) => name in MAIN).map(field)}
              <Button aria-expanded={showsMore} onClick={() => setShowsMore(!showsMore)}>
                More{inUse > 0 && ` (${inUse})`}
              </Button>
              <Button type="submit" primary={editedFrom === options}>
                Apply
              </Button>
            </div>
            <div hidden={!showsMore}>{more.map(field)}</div>
          </form>
        );
      }}
    </Loaded>
  );
}
