import type { ViewLine, ViewOutline } from '../../core/api/contract.ts';
import { decorate, decorateCurrent, hitsIn, textOf } from './decorations.ts';
import { editor } from './monaco.ts';
import { rulerText } from './ruler.ts';
import type { RowWindow, Selected, Side } from './source.ts';

export const ROW_HEIGHT = 18;
const SCROLLBAR_HEIGHT = 12;
const SPARE_COLUMNS = 2;
const FEWEST_NUMBER_DIGITS = 3;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  readOnly: true,
  domReadOnly: true,
  automaticLayout: true,
  fontSize: 12,
  lineHeight: ROW_HEIGHT,
  lineDecorationsWidth: 20,
  minimap: { enabled: false },
  folding: false,
  guides: { indentation: false },
  matchBrackets: 'never',
  bracketPairColorization: { enabled: false },
  renderLineHighlight: 'none',
  renderFinalNewline: 'on',
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  // The editor makes room for its scrollbar only under wide text, but the fold bars count on that room always.
  padding: { bottom: SCROLLBAR_HEIGHT },
  // A difference may lie in any column, so no line is cut short.
  stopRenderingLineAfter: -1,
  scrollbar: {
    vertical: 'hidden',
    verticalScrollbarSize: 0,
    horizontal: 'visible',
    horizontalScrollbarSize: SCROLLBAR_HEIGHT,
    ignoreHorizontalScrollbarInContentHeight: true,
  },
};

function widestOf({ rows }: RowWindow, side: Side): number {
  return Math.max(0, ...rows.map((row) => row[side]?.text.length ?? 0));
}

/** One side of the viewer: a plain editor whose model holds only the loaded rows. */
export class Pane {
  readonly editor: editor.IStandaloneCodeEditor;
  readonly side: Side;
  readonly #marks: editor.IEditorDecorationsCollection;
  readonly #current: editor.IEditorDecorationsCollection;
  readonly #ruler = document.createElement('div');
  readonly #lineDigits: number;
  #start = 0;

  constructor(element: HTMLElement, side: Side, { rowCount, lastPage }: ViewOutline) {
    this.side = side;
    this.#lineDigits = Math.max(FEWEST_NUMBER_DIGITS, String(rowCount).length);
    const host = document.createElement('div');
    host.className = 'pane-text';
    this.#ruler.className = 'ruler';
    this.#ruler.ariaHidden = 'true';
    element.replaceChildren(this.#ruler, host);
    this.editor = editor.create(host, {
      ...OPTIONS,
      ariaLabel: `The ${side} file`,
      fontFamily: getComputedStyle(element).getPropertyValue('--font-mono'),
      lineNumbersMinChars: this.#numberOf({ line: rowCount, page: lastPage }).length + 1,
    });
    this.#marks = this.editor.createDecorationsCollection();
    this.#current = this.editor.createDecorationsCollection();
    this.editor.onDidScrollChange(({ scrollLeftChanged }) => scrollLeftChanged && this.#drawRuler());
    this.editor.onDidLayoutChange(() => this.#drawRuler());
    this.#drawRuler();
  }

  get rowsOnShow(): number {
    return Math.max(1, (this.editor.getLayoutInfo().height - SCROLLBAR_HEIGHT) / ROW_HEIGHT);
  }

  load(window: RowWindow): void {
    const { side } = this;
    const selection = this.editor.getSelection();
    const shift = this.#start - window.start;
    this.#start = window.start;
    this.editor.setValue(window.rows.map((row) => textOf(row, side)).join('\n'));
    const widest = Math.max(widestOf(window, 'golden'), widestOf(window, 'actual'));
    this.editor.updateOptions({
      lineNumbers: (line) => this.#numberOf(window.rows[line - 1]?.[side]),
      // The narrower side must scroll as far as the wider one.
      scrollBeyondLastColumn: widest - widestOf(window, side) + SPARE_COLUMNS,
    });
    this.#marks.set(decorate(window, side));
    if (selection === null) return;
    this.editor.setSelection({
      selectionStartLineNumber: selection.selectionStartLineNumber + shift,
      selectionStartColumn: selection.selectionStartColumn,
      positionLineNumber: selection.positionLineNumber + shift,
      positionColumn: selection.positionColumn,
    });
  }

  /** What is selected, where that is part of one row. */
  selectedIn({ rows }: RowWindow): Selected | undefined {
    const selection = this.editor.getSelection();
    if (selection === null) return undefined;
    const { startLineNumber, endLineNumber, startColumn, endColumn } = selection;
    const row = rows[startLineNumber - 1];
    const isOneRow = endLineNumber === startLineNumber;
    // A triple click ends at the start of the next line.
    const isToRowEnd = endLineNumber === startLineNumber + 1 && endColumn === 1;
    const endExclusive = isOneRow ? endColumn - 1 : isToRowEnd ? (row?.[this.side]?.text.length ?? 0) : 0;
    return row && endExclusive >= startColumn
      ? { row, side: this.side, start: startColumn - 1, endExclusive }
      : undefined;
  }

  /** Outlines a line of the model, or none. */
  outline(line: number | undefined, found?: string): void {
    const text = (line && this.editor.getModel()?.getLineContent(line)) || '';
    this.#current.set(line === undefined ? [] : decorateCurrent(line, hitsIn(text, found)));
  }

  #numberOf(at: Pick<ViewLine, 'line' | 'page'> | undefined): string {
    if (at?.page === undefined) return String(at?.line ?? '');
    return `p${at.page}${String(at.line).padStart(this.#lineDigits + 1, '\u00a0')}`;
  }

  #drawRuler(): void {
    const width = this.editor.getOption(editor.EditorOption.fontInfo).typicalHalfwidthCharacterWidth;
    const { contentLeft, contentWidth } = this.editor.getLayoutInfo();
    const scrolled = this.editor.getScrollLeft();
    this.#ruler.textContent = rulerText(Math.floor(scrolled / width), Math.ceil(contentWidth / width) + 1);
    this.#ruler.style.paddingLeft = `${contentLeft - (scrolled % width)}px`;
  }
}
