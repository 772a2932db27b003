const TOLERANCE = 1e-15;
/** Enough for z = 0.9999, the most that the bounds on a defect rate allow. */
const MOST_TERMS = 5000;

/**
 * E[1/(1 − zt)] for t ~ Beta(α, β) and 0 ≤ z < 1. That is the hypergeometric function ₂F₁(1, α; α + β; z),
 * taken here from Gauss's continued fraction 1/(1 − k₁z/(1 − k₂z/…)) by Lentz's method.
 */
export function betaTail(alpha: number, beta: number, z: number): number {
  const b = alpha;
  const c = alpha + beta - 1;
  let denominator = 1;
  let forward = 1;
  let backward = 0;
  for (let term = 1; term <= MOST_TERMS; term++) {
    const j = term >> 1;
    const k = (term % 2 ? (b + j) * (c + j) : j * (c - b + j)) / ((c + term - 1) * (c + term));
    backward = 1 / (1 - k * z * backward);
    forward = 1 - (k * z) / forward;
    const factor = forward * backward;
    denominator *= factor;
    if (Math.abs(factor - 1) < TOLERANCE) break;
  }
  return 1 / denominator;
}
