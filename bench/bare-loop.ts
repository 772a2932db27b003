/** The baseline: Eq. (3) to (8) and (25) as printed, for a uniform defect rate, with no reading and no checks. */
export function bareLoop(table: unknown[][]): number[][] {
  const lots: number[][] = [];
  for (let at = 1; at < table.length; at++) lots.push([publishedLot(table[at] as number[])]);
  return lots;
}

function publishedLot(row: number[]): number {
  // Indexed one by one: destructuring an array is slow, and would flatter the ratios.
  const λ = row[1],
    P = row[2],
    P1 = row[3],
    a = row[4],
    b = row[5],
    θ = row[6],
    θ1 = row[7],
    K = row[8];
  const h = row[12],
    h1 = row[13],
    h2 = row[14],
    K1 = row[15];

  const φ = θ + (1 - θ) * θ1;
  const m = (a + b) / 2;
  const E6 = Math.log((1 - a) / (1 - b)) / (b - a);
  const E7 = E6 - 1;
  const E3 = 1 / (1 - φ * m);
  const E0 = E6 * E3,
    E1 = E7 * E3,
    E2 = (E7 - m) * E3,
    E4 = m * E3,
    E5 = m * m * E3;
  const r = 1 - θ,
    λ2 = λ * λ,
    λ3 = λ2 * λ;

  const β2 = λ * K1 * E3;
  const β3 = λ * (K1 + K) * E3;
  const vendor =
    (2 * λ3 * E0) / (P * P * P) +
    (4 * λ3 * r * E1) / (P * P * P1) +
    (2 * λ3 * r * r * E2) / (P * P1 * P1) -
    (λ * r * (1 - φ) * E5) / P1 +
    1 / E3 -
    (λ * (1 - 2 * φ * m) * E3) / P;
  const buyer =
    E6 / (P * P) -
    (λ * E0) / (P * P * P) -
    (2 * λ * r * E1) / (P * P * P1) +
    (λ * r * r * E2) / (P * P1 * P1) +
    (r * E7) / (P * P1);
  const early = λ2 * (E3 / (P * P) + (2 * r * E4) / (P * P1) + (r * r * E5) / (P1 * P1));
  const β4 = (h / 2) * vendor + h2 * λ2 * buyer + (h1 * λ * r * r * E5) / (2 * P1) + ((h2 - h) / 2) * early;
  const β5 = ((h2 - h) / 2) * (1 / E3 - (2 * λ) / P - (2 * λ * m * r) / P1 + early);

  const n = Math.max(1, Math.ceil(Math.sqrt(0.25 + Math.max(0, (β3 * β5) / (β2 * β4))) - 0.5));
  return Math.sqrt((n * β2 + β3) / (β4 + β5 / n));
}
