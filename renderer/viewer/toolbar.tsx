import { ChevronDown, ChevronUp, EqualApproximately, FoldVertical } from 'lucide-react';
import { type ReactNode, type RefObject, useRef, useState } from 'react';
import type { FilePlace, ViewOutline } from '../../core/api/contract.ts';
import { Button, IconButton } from '../controls/button.tsx';
import type { ComparisonSource } from './source.ts';
import { type Finder, useFinder } from './use-finder.ts';
import { useShortcut } from './use-shortcut.ts';
import type { Viewport } from './use-viewport.ts';

function useFocusKey(letter: string): RefObject<HTMLInputElement | null> {
  const input = useRef<HTMLInputElement>(null);
  useShortcut(({ ctrlKey, metaKey, key }) => {
    if (!(ctrlKey || metaKey) || key.toLowerCase() !== letter) return false;
    input.current?.focus();
    input.current?.select();
    return true;
  });
  return input;
}

function Search({ finder }: { finder: Finder }): ReactNode {
  const [text, setText] = useState('');
  const find = (backwards: boolean): void => {
    if (text !== '') finder.find({ text }, backwards);
  };
  useShortcut(({ key, shiftKey }) => {
    if (key === 'F3') find(shiftKey);
    return key === 'F3';
  });
  return (
    <div className="find">
      <input
        ref={useFocusKey('f')}
        type="search"
        aria-label="Find"
        placeholder="Find (Ctrl+F)"
        value={text}
        onChange={({ target }) => {
          finder.cancel();
          setText(target.value);
        }}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && find(shiftKey)}
      />
      <IconButton icon={ChevronUp} label="Previous match (Shift+F3)" disabled={!text} onClick={() => find(true)} />
      <IconButton icon={ChevronDown} label="Next match (F3)" disabled={!text} onClick={() => find(false)} />
    </div>
  );
}

function GoTo({ finder, hasPages }: { finder: Finder; hasPages: boolean }): ReactNode {
  const [unit, setUnit] = useState<FilePlace['unit']>(hasPages ? 'page' : 'line');
  return (
    <form
      className="go-to"
      onSubmit={(event) => {
        event.preventDefault();
        finder.goTo({ unit, number: Number(new FormData(event.currentTarget).get('number')) });
      }}
    >
      {hasPages && (
        <select
          aria-label="Go by"
          value={unit}
          onChange={({ target }) => setUnit(target.value === 'page' ? 'page' : 'line')}
        >
          <option value="page">Page</option>
          <option value="line">Line</option>
        </select>
      )}
      <input
        ref={useFocusKey('g')}
        name="number"
        type="number"
        min={1}
        max={Number.MAX_SAFE_INTEGER}
        required
        aria-label={`Go to ${unit}`}
        placeholder={`Go to ${unit}`}
        title={`Go to a ${unit} of the actual file (Ctrl+G)`}
        onChange={finder.cancel}
      />
    </form>
  );
}

interface ToolbarProps {
  readonly source: ComparisonSource;
  readonly outline: ViewOutline;
  readonly viewport: Viewport;
  /** Drawn at the right end. */
  readonly children: ReactNode;
}

export function Toolbar({ source, outline, viewport, children }: ToolbarProps): ReactNode {
  const finder = useFinder(source, outline.rowCount, viewport);
  const hasExcuses = outline.summary.excused.length > 0;
  useShortcut(({ key, shiftKey }) => {
    const isMine = key === 'F6' && hasExcuses;
    if (isMine) finder.find('excused', shiftKey);
    return isMine;
  });
  return (
    <div className="viewer-tools">
      <Search finder={finder} />
      <GoTo finder={finder} hasPages={outline.lastPage !== undefined} />
      {outline.changeRows.length > 0 && (
        <Button
          icon={FoldVertical}
          aria-pressed={viewport.isFolding}
          title="Fold the rows that are the same or excused"
          onClick={() => viewport.setFolding(!viewport.isFolding)}
        >
          Fold
        </Button>
      )}
      {hasExcuses && (
        <Button
          icon={EqualApproximately}
          title="Next excused difference (F6; back with Shift+F6)"
          onClick={() => finder.find('excused', false)}
        >
          Next excused
        </Button>
      )}
      <span className="grow muted" aria-live="polite">
        {finder.status}
      </span>
      {children}
    </div>
  );
}
