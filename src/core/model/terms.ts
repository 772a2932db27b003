import { type Item, lossShare, reworkLoad, runLoad } from './item';

/** The quantities in which every policy's stock areas are written, under the symbols of docs/model.md. */
export interface Terms {
  readonly u: number;
  readonly v: number;
  readonly φ: number;
  /** E[x] */
  readonly m: number;
  /** E[x²], as the method takes it. The paper writes E[x]², which drops the variance. */
  readonly m2: number;
  /** E[g²], by the same method, for the good share g = 1 − φx. */
  readonly g2: number;
  /** E[x²/(1−x)] */
  readonly r2: number;
  readonly isExact: boolean;
}

export function termsOf(item: Item, method = item.method): Terms {
  const { mean: m, meanSquare, tail: r2 } = item.defects;
  const isExact = method === 'exact';
  const φ = lossShare(item);
  const m2 = isExact ? meanSquare : m * m;
  return { u: runLoad(item), v: reworkLoad(item), φ, m, m2, g2: 1 - 2 * φ * m + φ * φ * m2, r2, isExact };
}

/** Units made per good unit: E3 of Eq. (3). */
export function madePerGood({ φ, m }: Terms): number {
  return 1 / (1 - φ * m);
}

/** The expected area under the curve of units in rework, in units of Q²/λ. */
export function reworkArea({ scrapShare: θ }: Item, { v, m2 }: Terms): number {
  return ((1 - θ) * v * m2) / 2;
}
