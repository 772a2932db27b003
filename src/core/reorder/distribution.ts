/**
 * The demand over some span of time: equally likely amounts, each blurred by the same normal noise. One amount with
 * noise is a normal distribution, and many without noise are the stretches of a history.
 */
export interface Distribution {
  readonly amounts: readonly number[];
  /** The standard deviation of the noise. */
  readonly blur: number;
}

/** Further than so many deviations from its mean, a normal curve has no weight worth counting. */
const REACH = 7;
const ROOT_OF_TWO_PI = Math.sqrt(2 * Math.PI);

export function normal(mean: number, variance: number): Distribution {
  return { amounts: [mean], blur: Math.sqrt(variance) };
}

function density(z: number): number {
  return Math.exp((-z * z) / 2) / ROOT_OF_TWO_PI;
}

/** P(Z > z) for a standard normal Z, from the series Φ(z) = ½ + φ(z)(z + z³/3 + z⁵/15 + …). */
export function normalTail(z: number): number {
  if (Math.abs(z) >= REACH) return z > 0 ? 0 : 1;
  let [term, sum] = [z, z];
  for (let odd = 3; Math.abs(term) > Number.EPSILON * Math.abs(sum); odd += 2) {
    term *= (z * z) / odd;
    sum += term;
  }
  return 0.5 - density(z) * sum;
}

/** The least and the most that the demand can be. */
export function rangeOf({ amounts, blur }: Distribution): [least: number, most: number] {
  return [Math.min(...amounts) - REACH * blur, Math.max(...amounts) + REACH * blur];
}

/** P(D > level) */
export function chanceAbove({ amounts, blur }: Distribution, level: number): number {
  let sum = 0;
  for (const amount of amounts) sum += blur ? normalTail((level - amount) / blur) : Number(amount > level);
  return sum / amounts.length;
}

/** The loss function E[max(0, D − level)]: the demand that a stock of `level` fails to meet, on average. */
export function loss({ amounts, blur }: Distribution, level: number): number {
  let sum = 0;
  for (const amount of amounts) {
    const excess = amount - level;
    if (Math.abs(excess) >= REACH * blur) sum += Math.max(0, excess);
    else sum += excess * normalTail(-excess / blur) + blur * density(excess / blur);
  }
  return sum / amounts.length;
}

/** The second-order loss function E[max(0, D − level)²] / 2, which is the area under `loss` from that level up. */
export function secondLoss({ amounts, blur }: Distribution, level: number): number {
  let sum = 0;
  for (const amount of amounts) {
    const excess = amount - level;
    if (excess <= -REACH * blur) continue;
    const square = excess * excess + blur * blur;
    sum +=
      excess >= REACH * blur
        ? square
        : square * normalTail(-excess / blur) + excess * blur * density(excess / blur);
  }
  return sum / (2 * amounts.length);
}
