import type { ComparisonAddress } from '../../core/api/contract.ts';
import type { ComparisonSource } from '../viewer/source.ts';
import { call } from './client.ts';

/** `version` changes whenever the comparison at that address does. */
export function comparisonSource(of: ComparisonAddress, version: string): ComparisonSource {
  return {
    key: JSON.stringify([of, version]),
    outline: (signal) => call('comparisons/outline', { of }, signal),
    rows: ([first = { start: 0, count: 0 }, ...further], signal) =>
      call('comparisons/rows', { of, ...first, further }, signal),
    locate: async (place, signal) => (await call('comparisons/locate', { of, place }, signal)).row,
    search: async (sought, within, backwards, signal) =>
      (await call('comparisons/search', { of, sought, within, backwards }, signal)).row,
    changeRowsOf: (subject, signal) => call('comparisons/changes', { of, subject }, signal),
  };
}
