import type { ViewRow } from '../../core/api/contract.ts';
import { hitsIn } from './decorations.ts';
import { editor } from './monaco.ts';
import { type Pane, ROW_HEIGHT } from './pane.ts';
import type { RowWindow, Selected } from './source.ts';

export interface CurrentRow {
  readonly row: number;
  /** False where the user put the cursor there. */
  readonly jumped: boolean;
  /** The text that a search found in it. */
  readonly found?: string;
}

export interface PaneListener {
  onScroll(top: number): void;
  onResize(rowsOnShow: number): void;
  onPick(row: number): void;
  onSelect(selected: Selected | undefined): void;
}

/** Columns kept in sight to the left of a difference. */
const LEAD_COLUMNS = 12;

/** Holds panes at one scroll position. Rows count from the start of the whole comparison, not of the editors' models. */
export class LinkedPanes {
  readonly #panes: readonly Pane[];
  #window: RowWindow = { start: 0, foldsKey: '', rows: [] };
  #revealed: CurrentRow | undefined;
  #isSteering = false;

  constructor(panes: readonly Pane[], listener: PaneListener) {
    this.#panes = panes;
    for (const pane of panes) {
      pane.editor.onDidScrollChange((event) => {
        if (this.#isSteering || !(event.scrollTopChanged || event.scrollLeftChanged)) return;
        this.#steer(({ editor: other }) => other.setScrollPosition(event));
        // A change of size moves the text too, and that is not the user scrolling.
        if (event.scrollTopChanged && !event.scrollHeightChanged)
          listener.onScroll(this.#window.start + event.scrollTop / ROW_HEIGHT);
      });
      pane.editor.onDidChangeCursorPosition(({ position }) => {
        const picked = this.#window.rows[position.lineNumber - 1];
        if (picked && !this.#isSteering) listener.onPick(picked.row);
      });
      pane.editor.onDidChangeCursorSelection(() => {
        if (!this.#isSteering) listener.onSelect(pane.selectedIn(this.#window));
      });
      pane.editor.onDidLayoutChange(() => listener.onResize(pane.rowsOnShow));
      listener.onResize(pane.rowsOnShow);
    }
  }

  show(window: RowWindow, top: number): void {
    const isNew = window !== this.#window;
    this.#window = window;
    this.#steer((pane) => {
      const scrollLeft = pane.editor.getScrollLeft();
      if (isNew) pane.load(window);
      pane.editor.setScrollTop(Math.round((top - window.start) * ROW_HEIGHT));
      if (!isNew) return;
      // The editor learns how wide its lines are by drawing them.
      pane.editor.render();
      pane.editor.setScrollLeft(scrollLeft);
    });
  }

  /** Outlines a row. After a jump, the cursor and the view move to its first difference, once that row is loaded. */
  outline(current: CurrentRow | undefined): void {
    const index = this.#window.rows.findIndex(({ row, folded }) => row === current?.row && !folded);
    const row = this.#window.rows[index];
    this.#steer((pane) => pane.outline(row && index + 1, current?.found));
    if (row === undefined || !current?.jumped || current === this.#revealed) return;
    this.#revealed = current;
    this.#reveal(row, index + 1, current.found);
  }

  dispose(): void {
    for (const pane of this.#panes) pane.editor.dispose();
  }

  #reveal(row: ViewRow, lineNumber: number, found: string | undefined): void {
    const marks = [...(row.actual?.marks ?? []), ...(row.golden?.marks ?? [])];
    const hits = [row.actual, row.golden].flatMap((side) => hitsIn(side?.text ?? '', found));
    const mark = hits[0] ?? marks.find(({ rule }) => rule === undefined) ?? marks[0] ?? { start: 0, endExclusive: 0 };
    this.#steer(({ editor: view }) => {
      view.setPosition({ lineNumber, column: mark.start + 1 });
      view.render();
      const width = view.getOption(editor.EditorOption.fontInfo).typicalHalfwidthCharacterWidth;
      const fits = (mark.endExclusive + 1) * width <= view.getLayoutInfo().contentWidth;
      view.setScrollLeft(fits ? 0 : (mark.start - LEAD_COLUMNS) * width);
    });
  }

  /** Changes every pane without taking the change for the user's own scrolling. */
  #steer(change: (pane: Pane) => void): void {
    this.#isSteering = true;
    try {
      for (const pane of this.#panes) change(pane);
    } finally {
      this.#isSteering = false;
    }
  }
}
