/** The trial of a reorder point on past demand, and the plain method of stretches. Neither shares code with Lotwise. */

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;

/** Stock is looked at once in each period, and starts the share `start` of a lot above the reorder point. `lead` is in periods. */
export function trial(demands, reorderPoint, lot, lead, start = 0.5) {
  const arriving = [];
  let [stock, position, served, held] = [reorderPoint + start * lot, reorderPoint + start * lot, 0, 0];
  demands.forEach((demand, period) => {
    for (; position <= reorderPoint; position += lot)
      arriving[period + lead] = (arriving[period + lead] ?? 0) + lot;
    stock += arriving[period] ?? 0;
    served += Math.min(demand, Math.max(0, stock));
    stock -= demand;
    position -= demand;
    held += Math.max(0, stock);
  });
  return { fillRate: served / sum(demands), meanStock: held / demands.length };
}

/** The reorder point for a fill rate, if demand over any time is that of a stretch of the history just as it is. */
export function plainStretches(history, lot, lead, fillRate) {
  const stretches = (length) =>
    history.map((_, start) => sum(Array.from({ length }, (_, at) => history[(start + at) % history.length])));
  const [early, late] = [stretches(lead), stretches(lead + 1)];
  const backlog = (demands, point) =>
    mean(demands.map((demand) => Math.max(0, demand - point) ** 2 - Math.max(0, demand - point - lot) ** 2)) /
    (2 * lot);
  let [low, high] = [-lot, Math.max(...late)];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (1 - (backlog(late, middle) - backlog(early, middle)) / mean(history) < fillRate) low = middle;
    else high = middle;
  }
  return high;
}

/** A wide table of weeks from Monday, 6 January 2025. Each series is an item's name and its quantities. */
export function weeklyTable(series) {
  const rows = Object.entries(series).map(([name, quantities]) => [name, ...quantities]);
  return [['Item', ...rows[0].slice(1).map((_, week) => 45_663 + 7 * week)], ...rows];
}
