/**
 * The classic economic production quantity: √(2Kλ/(h(1 − λ/P))) · √((h + b)/b).
 * An infinite production rate gives the economic order quantity. A backorder cost of 0 means no backorders.
 */
export function classicLot(λ: number, P: number, K: number, h: number, b: number): number {
  return Math.sqrt(((2 * K * λ) / (h * (1 - λ / P))) * (b > 0 ? (h + b) / b : 1));
}
