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

/** Hart's rational approximation to the normal tail (Computer Approximations, 1968), from the highest power down. */
const NUMERATOR = [
  3.52624965998911e-2, 0.700383064443688, 6.37396220353165, 33.912866078383, 112.079291497871,
  221.213596169931, 220.206867912376,
];
const DENOMINATOR = [
  8.83883476483184e-2, 1.75566716318264, 16.064177579207, 86.7807322029461, 296.564248779674,
  637.333633378831, 793.826512519948, 440.413735824752,
];

function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let at = 0; at < coefficients.length; at++) sum = sum * x + coefficients[at];
  return sum;
}

/** P(Z > z) for a standard normal Z. A caller that has the density at z may pass it. */
function normalTail(z: number, atZ = density(z)): number {
  const size = Math.abs(z);
  const tail =
    size < REACH ? (atZ * ROOT_OF_TWO_PI * polynomial(NUMERATOR, size)) / polynomial(DENOMINATOR, size) : 0;
  return z > 0 ? tail : 1 - tail;
}

/** The least and the most that the demand can be. */
export function rangeOf({ amounts, blur }: Distribution): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const amount of amounts) {
    if (amount < least) least = amount;
    if (amount > most) most = amount;
  }
  return [least - REACH * blur, most + REACH * blur];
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
  for (let at = 0; at < amounts.length; at++) {
    const excess = amounts[at] - level;
    if (blur === 0) sum += (excess * (excess + Math.abs(excess))) / 2;
    else if (excess > -REACH * blur) {
      const atZ = density(excess / blur);
      sum += (excess * excess + blur * blur) * normalTail(-excess / blur, atZ) + excess * blur * atZ;
    }
  }
  return sum / (2 * amounts.length);
}
