const PAGE_ROWS = 10;
const TURNS = [
  { key: 'PF7', legend: '7-Backward', by: -1 },
  { key: 'PF8', legend: '8-Forward', by: 1 },
];

interface ListPage<Item> {
  readonly items: readonly Item[];
  /** Only the keys that lead somewhere. */
  readonly keys: readonly string[];
  /** The page that a key turns to, if there is one. */
  turn(key: string): number | undefined;
}

export function isPagingKey(key: string): boolean {
  return TURNS.some((turn) => turn.key === key);
}

export function pageOf<Item>(all: readonly Item[], page: number): ListPage<Item> {
  const open = TURNS.filter(({ by }) => all[(page + by) * PAGE_ROWS] !== undefined);
  return {
    items: all.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS),
    keys: open.map(({ legend }) => legend),
    turn(key): number | undefined {
      const turn = open.find((each) => each.key === key);
      return turn && page + turn.by;
    },
  };
}
