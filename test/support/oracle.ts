/** The model restated from its definition, one cycle at a time. It shares no code with src/. */

const DENSITIES = {
  uniform: () => 1,
  triangular: (t, peak) => (t < peak ? t / peak : (1 - t) / (1 - peak)),
  pert: (t, peak) => t ** (4 * peak) * (1 - t) ** (4 * (1 - peak)),
};

/** Pairs of a defect rate and its weight, by tanh-sinh quadrature on each side of the peak. */
export function defectPoints(inputs) {
  const { 'Defect history': history, 'Defect min': min = 0, 'Defect max': max } = inputs;
  if (history) return history.map((x) => [x, 1 / history.length]);
  if (!max || max === min) return [[max || (inputs['Defect rate'] ?? 0), 1]];
  const kind = inputs['Defect distribution'] ?? 'uniform';
  const peak = kind === 'uniform' ? 0.5 : (inputs['Defect most likely'] - min) / (max - min);
  const points = [];
  for (const [from, to] of [
    [0, peak],
    [peak, 1],
  ].filter(([a, b]) => b > a)) {
    for (let s = -3; s <= 3; s += 1 / 32) {
      const u = (Math.PI / 2) * Math.sinh(s);
      const t = from + (to - from) / (1 + Math.exp(-2 * u));
      const weight = ((to - from) * Math.cosh(s) * DENSITIES[kind](t, peak)) / Math.cosh(u) ** 2;
      if (weight > 0) points.push([min + (max - min) * t, weight]);
    }
  }
  const total = points.reduce((sum, [, weight]) => sum + weight, 0);
  return points.map(([x, weight]) => [x, weight / total]);
}

export const expectation = (points, f) => points.reduce((sum, [x, weight]) => sum + weight * f(x), 0);

/** Eq. (1), and its counterpart for shipping after rework. */
export function oneCycle(inputs, policy, Q, n, x) {
  const get = (label) => inputs[label] ?? 0;
  const [λ, P, θ] = [get('Demand'), get('Production rate'), get('Scrap share')];
  const φ = θ + (1 - θ) * get('Rework failure share');
  const G = Q * (1 - φ * x);
  const [t1, t2, T] = [Q / P, ((1 - θ) * x * Q) / (get('Rework rate') || 1), G / λ];
  const t3 = T - t1 - t2;
  const H = policy === 'early' ? λ * (t1 + t2) : 0;
  const [t, H1, H2] = [H / (P * (1 - x)), Q * (1 - x) - H, G - H];
  const later = ((H1 + H2) * t2) / 2 + ((n - 1) / (2 * n)) * H2 * t3;
  const [vendor, buyer] =
    policy === 'early'
      ? [
          (H * t + H1 * (t1 - t) + x * Q * t1) / 2 + later,
          (H * (t1 + t2)) / 2 + (H2 * t3) / (2 * n) + λ * t * t3,
        ]
      : [(Q * t1) / 2 + later, (G * t3) / (2 * n) + (G * (t1 + t2)) / 2];
  const cost =
    get('Setup cost') +
    (n + (H ? 1 : 0)) * get('Shipment cost') +
    get('Unit cost') * Q +
    get('Delivery cost') * G +
    (get('Rework cost') * (1 - θ) + get('Scrap cost') * φ) * x * Q +
    get('Vendor holding cost') * vendor +
    get('Buyer holding cost') * buyer +
    (get('Rework holding cost') * (1 - θ) * x * Q * t2) / 2;
  const keepsUp = P * (1 - x) > λ && (policy === 'early' ? H1 >= 0 : t3 >= 0);
  return { cost, T, keepsUp, largestShipment: Math.max(H, H2 / n) };
}

/** The exact cost per year, as a function of Q for one n. Cycle cost is quadratic in Q, so three values fix it. */
export function exactCostCurve(inputs, policy, n, points = defectPoints(inputs)) {
  const step = inputs.Demand / 4;
  const [c1, c2, c3] = [1, 2, 3].map((k) =>
    expectation(points, (x) => oneCycle(inputs, policy, k * step, n, x).cost),
  );
  const yearsPerUnit = expectation(points, (x) => oneCycle(inputs, policy, 1, n, x).T);
  return (Q) => {
    const k = Q / step;
    return (c1 + (k - 1) * (c2 - c1) + ((k - 1) * (k - 2) * (c3 - 2 * c2 + c1)) / 2) / (Q * yearsPerUnit);
  };
}

/** Whether (Q, n) meets every limit, at the lowest and the highest defect rate. */
export function isAllowed(inputs, policy, Q, n) {
  const slack = 1 + 1e-9;
  const rates =
    inputs['Defect history'] ??
    (inputs['Defect max'] ? [inputs['Defect min'], inputs['Defect max']] : [inputs['Defect rate'] ?? 0]);
  const cycles = rates.map((x) => oneCycle(inputs, policy, Q, n, x));
  const steps = Q / (inputs['Lot multiple'] || Q);
  const lotFits = inputs['Fixed lot size']
    ? Q === inputs['Fixed lot size']
    : Q * slack >= (inputs['Min lot'] ?? 0) &&
      Q <= (inputs['Max lot'] || Infinity) * slack &&
      Math.abs(steps - Math.round(steps)) < 1e-9;
  const countFits = inputs['Fixed installments']
    ? n === inputs['Fixed installments']
    : n <= (inputs['Max installments'] || Infinity);
  const truck = (inputs['Max shipment size'] || Infinity) * slack;
  return lotFits && countFits && cycles.every((cycle) => cycle.keepsUp && cycle.largestShipment <= truck);
}
