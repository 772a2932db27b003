import { Cases } from '../inputs/cases';
import { exampleBlock } from '../inputs/example';
import type { Problem } from '../problem';
import type { Work } from '../work';
import { RESULT, type Result } from './results';
import { finite, Solver, type Value } from './solver';

/** Cases between two pauses. A pause costs about as much as one plain case. */
const CASES_PER_STEP = 128;

/**
 * The engine drops its optimised code once the last object of a class is collected, and the next call would start
 * slow. One small grid, which holds no user's data, keeps every class of the loop alive. It is made anew after large
 * work, since the engine reshapes a class when a field that held whole numbers first takes a fraction.
 */
let keptAlive: Grid<string> | undefined;

function exampleGrid(): Grid<string> {
  const labels = ['Item', ...exampleBlock().map(([label]) => label)];
  const values = ['Example', ...exampleBlock().map(([, value]) => value + 0.01)];
  const cases = new Cases([labels, values, values], ['Max lot', [[1.5, 0]]]);
  const grid = new Grid(new Solver(cases), RESULT.lotSize, () => '');
  grid.fillSome();
  return grid;
}

/** One result for every case, in the shape of the cases. `fail` makes the cell of a case that has none. */
export function* resultGrid<Failure>(
  cases: Cases,
  result: Result,
  fail: (problem: Problem) => Failure,
): Work<(number | string | Failure)[][]> {
  const grid = new Grid(new Solver(cases), result, fail);
  while (grid.fillSome()) yield grid.row / cases.rows;
  if (!keptAlive || cases.count > CASES_PER_STEP) keptAlive = exampleGrid();
  return grid.cells;
}

/** The loop lives outside the generator, where the engine optimises it far better. */
class Grid<Failure> {
  readonly cells: (number | string | Failure)[][];
  row = 0;
  private column = 0;

  constructor(
    private readonly solver: Solver,
    private readonly result: Result,
    private readonly fail: (problem: Problem) => Failure,
  ) {
    this.cells = new Array<(number | string | Failure)[]>(solver.cases.rows);
  }

  /** Returns whether cases are left. */
  fillSome(): boolean {
    const { rows, columns } = this.solver.cases;
    let { row, column } = this;
    for (let step = 0; step < CASES_PER_STEP && row < rows; step++) {
      this.fill(row, column);
      if (++column === columns) {
        column = 0;
        row++;
      }
    }
    this.row = row;
    this.column = column;
    return row < rows;
  }

  private fill(row: number, column: number): void {
    const { solver } = this;
    if (solver.cases.isEmpty(row, column)) return this.put(row, column, '');
    const problem = solver.solve(row, column);
    if (problem !== undefined) return this.put(row, column, problem);
    const value = this.result.of(solver);
    // A table's numbers take a way of their own, on which the engine need not box them.
    if (solver.cases.columns === 1 && Number.isFinite(value)) this.cells[row] = [value as number];
    else this.put(row, column, finite(value));
  }

  private put(row: number, column: number, value: Value): void {
    const cells = (this.cells[row] ??= new Array<number | string | Failure>(this.solver.cases.columns));
    cells[column] = typeof value === 'object' ? this.fail(value) : value;
  }
}
