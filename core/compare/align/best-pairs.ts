import { noPartners } from './aligner.ts';
import type { Partners } from './myers.ts';

/** The ascending pairs with the greatest total score; a score of 0 forbids a pair. O(N M), so for small gaps. */
export function bestPairs(n: number, m: number, score: (a: number, b: number) => number): Partners {
  const width = m + 1;
  const best = new Float64Array((n + 1) * width);
  const from = (a: number, b: number): number => best[a * width + b] ?? 0;
  const paired = new Uint8Array(best.length);
  for (let a = n - 1; a >= 0; a--)
    for (let b = m - 1; b >= 0; b--) {
      const gain = score(a, b);
      const skipping = Math.max(from(a + 1, b), from(a, b + 1));
      const pairing = gain > 0 ? gain + from(a + 1, b + 1) : -1;
      best[a * width + b] = Math.max(skipping, pairing);
      paired[a * width + b] = Number(pairing >= skipping);
    }
  const partners = noPartners(n);
  for (let a = 0, b = 0; a < n && b < m; ) {
    if (paired[a * width + b]) partners[a++] = b++;
    else if (from(a + 1, b) >= from(a, b + 1)) a++;
    else b++;
  }
  return partners;
}
