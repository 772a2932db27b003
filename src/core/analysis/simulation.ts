import quickselect from 'quickselect';
import { CAPS, checkCap } from '../caps';
import { Cycle } from '../model/cycle';
import type { Plan } from '../model/plan';
import type { Work } from '../work';
import { CycleCost } from './cycle-cost';
import { defectSampler } from './sampler';

export const DEFAULT_CYCLES = 10_000;
export const DEFAULT_SEED = 1;

export const PERCENTILES = [5, 50, 95];
export const SIMULATED_MEASURES = ['Yearly cost', 'Good units', 'Cycle days'];
const SHIPMENTS_PER_STEP = 5000;

export const SIMULATION_NAMES = [
  'Mean cost',
  'Standard error',
  ...SIMULATED_MEASURES.flatMap((name) => PERCENTILES.map((p) => `${name}, ${p}th percentile`)),
];

export interface Simulation {
  /** In the order of SIMULATION_NAMES. */
  readonly summary: number[];
  /** Each cycle's cost over its length, in no order. */
  readonly yearlyCosts: Float64Array;
}

class Run {
  readonly yearlyCosts: Float64Array;
  readonly goodUnits: Float64Array;
  done = 0;
  private readonly cycle: Cycle;
  private readonly cost: CycleCost;
  private readonly draw: () => number;
  // Sums of each cycle's length T and of its excess d = cost − pivot·T. The pivot keeps the squares from cancelling.
  private readonly pivot: number;
  private sumT = 0;
  private sumD = 0;
  private sumTT = 0;
  private sumDT = 0;
  private sumDD = 0;

  constructor(plan: Plan, cycles: number, seed: number) {
    this.yearlyCosts = new Float64Array(cycles);
    this.goodUnits = new Float64Array(cycles);
    this.cycle = new Cycle(plan);
    this.cost = new CycleCost(this.cycle);
    this.draw = defectSampler(plan.item.defects, seed);
    this.pivot = this.cost.measure() / this.cycle.end;
  }

  advance(cycles: number): void {
    const { cycle } = this;
    for (const end = Math.min(this.done + cycles, this.goodUnits.length); this.done < end; this.done++) {
      cycle.setDefectRate(this.draw());
      const T = cycle.end;
      const yearly = this.cost.measure() / T;
      const d = (yearly - this.pivot) * T;
      this.yearlyCosts[this.done] = yearly;
      this.goodUnits[this.done] = cycle.goodUnits;
      this.sumT += T;
      this.sumD += d;
      this.sumTT += T * T;
      this.sumDT += d * T;
      this.sumDD += d * d;
    }
  }

  /** All cost over all time, and that ratio's standard error by the delta method. */
  meanAndError(): [number, number] {
    const n = this.done;
    const shift = this.sumD / this.sumT;
    const squares = Math.max(0, this.sumDD - 2 * shift * this.sumDT + shift * shift * this.sumTT);
    return [this.pivot + shift, Math.sqrt((squares * n) / (n - 1)) / this.sumT];
  }
}

/** By nearest rank. It reorders the values. */
function* percentiles(values: Float64Array): Work<number[]> {
  const found: number[] = [];
  let from = 0;
  for (const p of PERCENTILES) {
    const rank = Math.ceil((p * values.length) / 100) - 1;
    quickselect(values as unknown as number[], rank, from, values.length - 1, (a, b) => a - b);
    found.push(values[rank]);
    from = rank;
    yield 1;
  }
  return found;
}

export function checkSimulationSize(cycles: number, shipments = 1): void {
  checkCap(cycles, CAPS.simulatedCycles, 'simulated cycles', 'Use fewer cycles or items.');
  checkCap(cycles * shipments, CAPS.simulatedShipments, 'simulated shipments', 'Use fewer cycles.');
}

/** Runs a plan through cycles with random defect rates. */
export function* simulate(plan: Plan, cycles: number, seed: number): Work<Simulation> {
  checkSimulationSize(cycles, plan.shipments);
  const { demand, daysPerYear } = plan.item;
  const run = new Run(plan, cycles, seed);
  while (run.done < cycles) {
    run.advance(Math.ceil(SHIPMENTS_PER_STEP / plan.shipments));
    yield run.done / cycles;
  }
  const costs = yield* percentiles(run.yearlyCosts);
  const units = yield* percentiles(run.goodUnits);
  const days = units.map((good) => (good / demand) * daysPerYear);
  return { summary: [...run.meanAndError(), ...costs, ...units, ...days], yearlyCosts: run.yearlyCosts };
}
