import type { Cases } from '../inputs/cases';
import { Loader } from '../inputs/loader';
import { Cycle } from '../model/cycle';
import { Plan } from '../model/plan';
import { infeasible, LotwiseError, type Problem } from '../problem';

/** What a result cell can hold. */
export type Value = number | string | Problem;

const OUT_OF_RANGE = infeasible(
  'The inputs differ too much in size to give a finite answer. Check their units and their zeros.',
);

/** Stops NaN and Infinity, which Excel would show as 0. */
export function finite(value: Value): Value {
  return typeof value === 'number' && !Number.isFinite(value) ? OUT_OF_RANGE : value;
}

/** A plan, with the cycle that several results share. */
export class Outcome {
  protected meanCycle: Cycle | undefined = undefined;

  constructor(readonly plan: Plan) {}

  /** At the mean defect rate. */
  get cycle(): Cycle {
    return (this.meanCycle ??= new Cycle(this.plan));
  }
}

/** Solves the cases of a call one at a time. It holds the outcome of the last. */
export class Solver extends Outcome {
  readonly loader: Loader;
  row = 0;
  column = 0;

  /** Throws if the call is wrong as a whole. */
  constructor(readonly cases: Cases) {
    super(new Plan(cases.scenario.item));
    if (cases.problems.length > 0) throw new LotwiseError(cases.problems[0]);
    this.loader = new Loader(cases);
  }

  solve(row: number, column: number): Problem | undefined {
    this.moveTo(row, column);
    const problem = this.loader.load(row, column) ?? this.plan.solve();
    return problem ?? (this.isInRange() ? undefined : OUT_OF_RANGE);
  }

  /** Solves a table's row if it is an item of plain amounts, and has a plan. Any other row needs `solve`. */
  solvePlain(row: number): boolean {
    this.moveTo(row, 0);
    return this.loader.loadPlain(row) && this.plan.search() === undefined && this.isInRange();
  }

  private moveTo(row: number, column: number): void {
    this.row = row;
    this.column = column;
    this.meanCycle = undefined;
  }

  private isInRange(): boolean {
    return this.plan.lotSize > 0 && Number.isFinite(this.plan.cost);
  }
}
