import { MarkerSeverity, Uri } from 'monaco-editor/editor/editor.api';
import { type ReactNode, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import type { PlanProblem } from '../../core/api/contract.ts';
import { useTheme } from '../shell/theme.ts';
import { editor } from '../viewer/monaco.ts';
import { wordAt } from './plan-language.ts';

const CARD_COLUMNS = [72, 80];
const DARK_THEME = 'greenbar-plan-dark';

// Monaco's own colour for comments is too faint on the dark surface.
editor.defineTheme(DARK_THEME, {
  base: 'vs-dark',
  inherit: true,
  rules: [{ token: 'comment', foreground: '8fb97a' }],
  colors: { 'editor.background': '#00000000' },
});

interface CodeEditorProps {
  readonly file: string;
  readonly text: string;
  readonly problems: readonly PlanProblem[];
  readonly line?: number;
  readonly onChange: (text: string) => void;
}

function useMonaco(
  { file, text, onChange }: CodeEditorProps,
  host: RefObject<HTMLElement | null>,
): RefObject<editor.ICodeEditor | null> {
  const code = useRef<editor.ICodeEditor>(null);
  const changed = useEffectEvent(onChange);
  const firstText = useEffectEvent(() => text);
  useEffect(() => {
    if (!host.current) return;
    const isYaml = /\.ya?ml$/i.test(file);
    const model = editor.createModel(firstText(), isYaml ? 'yaml' : 'plaintext', Uri.file(file));
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: isYaml ? 2 : 8, indentSize: 'tabSize', insertSpaces: !/\.tsv$/i.test(file) });
    const created = editor.create(host.current, {
      model,
      ariaLabel: `Text of ${file}`,
      automaticLayout: true,
      fixedOverflowWidgets: true,
      fontFamily: getComputedStyle(host.current).getPropertyValue('--font-mono'),
      fontSize: 13,
      minimap: { enabled: false },
      padding: { top: 8 },
      quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
      rulers: /\.jcl$|\/cardlib\//i.test(file) ? CARD_COLUMNS : [],
      scrollBeyondLastLine: false,
      wordBasedSuggestions: 'off',
      wordWrap: isYaml ? 'on' : 'off',
    });
    model.onDidChangeContent(({ isFlush }) => isFlush || changed(model.getValue()));
    code.current = created;
    return () => {
      created.dispose();
      model.dispose();
    };
  }, [file, host]);
  return code;
}

/** Give it a new `key` for each file. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { text, problems, line } = props;
  const host = useRef<HTMLDivElement>(null);
  const code = useMonaco(props, host);
  const theme = useTheme();
  useEffect(() => editor.setTheme(theme === 'dark' ? DARK_THEME : 'greenbar-light'), [theme]);
  useEffect(() => {
    if (code.current?.getValue() !== text) code.current?.setValue(text);
  }, [code, text]);
  useEffect(() => {
    const model = code.current?.getModel();
    if (!model) return;
    const markers = problems.map(({ line, column, message }) => {
      const at = model.validatePosition({ lineNumber: line, column });
      return { ...wordAt(model, at.lineNumber, at.column), message, severity: MarkerSeverity.Error };
    });
    editor.setModelMarkers(model, 'plan', markers);
  }, [code, problems]);
  useEffect(() => {
    if (!line) return;
    code.current?.setPosition({ lineNumber: line, column: 1 });
    code.current?.revealLineInCenter(line);
    code.current?.focus();
  }, [code, line]);
  return <div ref={host} className="code-editor" />;
}
