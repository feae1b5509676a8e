/** Completion and hover for plans. */
import './editing-features.ts';
import { type editor, type IRange, languages, type Position } from 'monaco-editor/editor/editor.api';
import type { Hint } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';

/** A key may hold a hyphen, which ends Monaco's own words. */
export function wordAt(model: editor.ITextModel, lineNumber: number, column: number): IRange {
  const line = model.getLineContent(lineNumber);
  const before = /[\w-]*$/.exec(line.slice(0, column - 1))?.[0].length ?? 0;
  const after = /^[\w-]*/.exec(line.slice(column - 1))?.[0].length ?? 0;
  return {
    startLineNumber: lineNumber,
    endLineNumber: lineNumber,
    startColumn: column - before,
    endColumn: column + after,
  };
}

function hintsAt(model: editor.ITextModel, position: Position): Promise<readonly Hint[]> {
  const included = !/^\/[^/]+\/plan\.yaml$/.test(model.uri.path);
  // The list of problems says so when Greenbar does not answer.
  return call('editor/hints', { text: model.getValue(), offset: model.getOffsetAt(position), included }).catch(
    () => [],
  );
}

languages.registerCompletionItemProvider('yaml', {
  async provideCompletionItems(model, position) {
    const range = wordAt(model, position.lineNumber, position.column);
    const hasColon = model.getLineContent(position.lineNumber)[range.endColumn - 1] === ':';
    const suggestions = (await hintsAt(model, position)).map(({ kind, name, description }) => ({
      label: { label: name, description },
      kind: kind === 'key' ? languages.CompletionItemKind.Property : languages.CompletionItemKind.Value,
      insertText: kind === 'key' && !hasColon ? `${name}: ` : name,
      range,
    }));
    return { suggestions };
  },
});

languages.registerHoverProvider('yaml', {
  async provideHover(model, position) {
    const range = wordAt(model, position.lineNumber, position.column);
    const word = model.getValueInRange(range);
    const description = (await hintsAt(model, position)).find(({ name }) => name === word)?.description;
    return description ? { range, contents: [{ value: description.replace(/[^\w\s]/g, '\\$&') }] } : undefined;
  },
});
