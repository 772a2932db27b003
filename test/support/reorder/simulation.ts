/** A stock under a reorder point, step by step. It shares no code with the formulas. Times are in days. */
import { randomLcg, randomNormal } from 'd3-random';

const BATCHES = 20;

function meanAndError(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return { mean, error: Math.sqrt(variance / values.length) };
}

/**
 * Demand in each step is normal. One line makes the lots in turn, at `rate` units a day, and each lot loses a share
 * drawn evenly from `scrap`. Until a lot is finished, the planner counts on its mean yield.
 * It gives the fill rate, the service level and the stock when a run's first units come, each with its standard error.
 */
export function simulate({
  demand,
  deviation,
  lead,
  leadDeviation = 0,
  review = 0,
  lot,
  rate = Infinity,
  scrap = [0, 0],
  reorderPoint,
  days,
  step = 0.1,
  seed = 0.37,
}) {
  const uniform = randomLcg(seed);
  const normal = randomNormal.source(uniform)();
  const expected = lot * (1 - (scrap[0] + scrap[1]) / 2);
  const [steps, reviewSteps] = [Math.round(days / step / BATCHES), Math.round(review / step) || 1];
  // Steps would miss the reorder point by λΔ/2 + 0.58σ√Δ on average (Siegmund's correction), where a constant watch does not.
  const trigger = reorderPoint + (review ? 0 : (demand * step) / 2 + 0.58 * deviation * Math.sqrt(step));
  const runs = [];
  let [stock, position, now] = [reorderPoint + expected, reorderPoint + expected, 0];

  function release() {
    const starts = now + Math.round(Math.max(0, lead + leadDeviation * normal()) / step);
    for (let isFirst = true; position <= trigger; isFirst = false) {
      runs.push({ starts, isFirst, left: lot, good: 1 - scrap[0] - (scrap[1] - scrap[0]) * uniform() });
      position += expected;
    }
    runs.sort((a, b) => a.starts - b.starts);
  }

  function make(tally) {
    for (const run of runs) if (run.starts === now && run.isFirst) tally.arrivals.push(stock);
    for (let time = step; time > 0 && runs[0]?.starts <= now;) {
      const [run] = runs;
      const made = Math.min(run.left, rate * time);
      time -= made / rate;
      run.left -= made;
      stock += made * run.good;
      if (run.left > 0) break;
      position += lot * runs.shift().good - expected;
    }
  }

  const batches = Array.from({ length: BATCHES }, () => {
    const tally = { arrivals: [], unserved: 0 };
    for (const end = now + steps; now < end; now++) {
      if (now % reviewSteps === 0 && position <= trigger) release();
      make(tally);
      const wanted = demand * step + deviation * Math.sqrt(step) * normal();
      tally.unserved += Math.max(0, wanted - stock) - Math.max(0, -stock);
      stock -= wanted;
      position -= wanted;
    }
    return tally;
  });
  const over = (figure) => meanAndError(batches.map(figure));
  return {
    fillRate: over(({ unserved }) => 1 - unserved / (demand * step * steps)),
    serviceLevel: over(({ arrivals }) => arrivals.filter((left) => left >= 0).length / arrivals.length),
    safetyStock: over(({ arrivals }) => meanAndError(arrivals).mean),
  };
}

/** The inputs of LOT.REORDER for the same stock. */
export function blockOf({ demand, deviation, lead, leadDeviation, review, lot, rate, scrap }) {
  return [
    ['Demand per day', demand],
    ['Demand deviation per day', deviation],
    ['Lead time (days)', lead],
    ['Fixed lot size', lot],
    ['Lead time deviation (days)', leadDeviation],
    ['Review days', review],
    ['Production rate per day', rate],
    ['Defect min', scrap?.[0]],
    ['Defect max', scrap?.[1]],
    ['Scrap share', scrap && 1],
  ].filter(([, value]) => value !== undefined);
}
