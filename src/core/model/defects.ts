import { betaTail } from './beta-tail';

export const DISTRIBUTIONS = ['fixed', 'uniform', 'triangular', 'pert', 'history'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** Below this highest rate, the closed form for a uniform range cancels to fewer than eleven digits. */
const CLOSED_FORM_FROM = 0.02;

/**
 * The defect rate x of one lot, with the three moments that the model needs.
 *
 * The third is kept as E[x²/(1−x)]. The paper's E[x/(1−x)] and E[1/(1−x)] follow from it by adding
 * E[x] and then 1, whereas the other way round subtracts, and loses every digit when x is tiny.
 */
export class Defects {
  distribution: Distribution = 'fixed';
  min = 0;
  max = 0;
  mostLikely = 0;
  history: readonly number[] = [];
  /** E[x] */
  mean = 0;
  /** E[x²] */
  meanSquare = 0;
  /** E[x²/(1−x)] */
  tail = 0;

  /** Takes a range of rates. A fixed rate is a range of no width. */
  setRange(distribution: Distribution, min: number, max: number, mostLikely: number): this {
    const same = min === this.min && max === this.max && mostLikely === this.mostLikely;
    if (same && distribution === this.distribution) return this;
    this.distribution = distribution;
    this.min = min;
    this.max = max;
    this.mostLikely = mostLikely;
    if (distribution === 'uniform' && max > CLOSED_FORM_FROM && max > min) this.takeUniform();
    else this.takeShape();
    return this;
  }

  /** The commonest case has a closed form, which is much faster. */
  private takeUniform(): void {
    const { min, max } = this;
    const width = max - min;
    const mean = (min + max) / 2;
    this.mean = mean;
    this.meanSquare = mean * mean + width * width * (1 / 12);
    this.tail = Math.log1p(width / (1 - max)) / width - 1 - mean;
  }

  private takeShape(): void {
    const { distribution, min, max, mostLikely } = this;
    this.mean = this.meanSquare = this.tail = 0;

    if (min === max) this.addPoint(1, min);
    else if (distribution === 'uniform') this.addBeta(1, min, max, 1, 1);
    else if (distribution === 'pert') this.addBeta(1, min, max, this.pertAlpha(), 6 - this.pertAlpha());
    else {
      // A triangle is a rising ramp, Beta(2, 1), beside a falling one, Beta(1, 2).
      this.addBeta(this.peak(), min, mostLikely, 2, 1);
      this.addBeta(1 - this.peak(), mostLikely, max, 1, 2);
    }
  }

  static fromHistory(history: readonly number[]): Defects {
    const defects = new Defects();
    defects.distribution = 'history';
    defects.history = history;
    defects.min = history.reduce((a, b) => Math.min(a, b));
    defects.max = history.reduce((a, b) => Math.max(a, b));
    for (const rate of history) defects.addPoint(1 / history.length, rate);
    return defects;
  }

  /** Where the most likely rate stands in the range, from 0 to 1. */
  peak(): number {
    return (this.mostLikely - this.min) / (this.max - this.min);
  }

  /** PERT is Beta(α, 6 − α), stretched over the range. */
  pertAlpha(): number {
    return 1 + 4 * this.peak();
  }

  private addPoint(weight: number, x: number): void {
    this.mean += weight * x;
    this.meanSquare += weight * x * x;
    this.tail += (weight * x * x) / (1 - x);
  }

  /** Adds x = a + wt with t ~ Beta(α, β). Then 1 − x = (1 − a)(1 − zt), and every term below is positive. */
  private addBeta(weight: number, a: number, b: number, alpha: number, beta: number): void {
    const w = b - a;
    const z = w / (1 - a);
    const meanT = alpha / (alpha + beta);
    const squareT = (meanT * (alpha + 1)) / (alpha + beta + 1);
    // sk = E[t^k / (1 − zt)]
    const s2 = squareT * betaTail(alpha + 2, beta, z);
    const s1 = meanT + z * s2;
    const s0 = 1 + z * s1;
    this.mean += weight * (a + w * meanT);
    this.meanSquare += weight * (a * a + 2 * a * w * meanT + w * w * squareT);
    this.tail += (weight * (a * a * s0 + 2 * a * w * s1 + w * w * s2)) / (1 - a);
  }
}
