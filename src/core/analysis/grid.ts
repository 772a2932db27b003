import { Cases } from '../inputs/cases';
import { exampleBlock } from '../inputs/example';
import type { Problem } from '../problem';
import type { Work } from '../work';
import { RESULT, type Result } from './results';
import { finite, Solver } from './solver';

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
    const { cells } = this;
    const { rows, columns } = this.solver.cases;
    const mayBePlain = columns === 1 && this.result.kind !== 'text';
    let { row, column } = this;
    const end = Math.min(rows, row + CASES_PER_STEP);
    for (let step = 0; step < CASES_PER_STEP && row < end; step++) {
      if (mayBePlain) row = this.fillPlainRows(row, end);
      if (row === end) break;
      const cell = this.cellAt(row, column);
      if (columns === 1) cells[row] = [cell];
      else (cells[row] ??= new Array<number | string | Failure>(columns))[column] = cell;
      if (++column === columns) {
        column = 0;
        row++;
      }
    }
    this.row = row;
    this.column = column;
    return row < rows;
  }

  /** Most rows of a table are plain. A loop that sees no others is faster. Returns the row at which it stopped. */
  private fillPlainRows(start: number, end: number): number {
    const { solver, result, cells } = this;
    let row = start;
    for (; row < end && solver.solvePlain(row); row++) {
      const value = result.of(solver);
      if (typeof value !== 'number' || !Number.isFinite(value)) break;
      cells[row] = [value];
    }
    return row;
  }

  private cellAt(row: number, column: number): number | string | Failure {
    const { solver } = this;
    if (solver.cases.isEmpty(row, column)) return '';
    const value = solver.solve(row, column) ?? finite(this.result.of(solver));
    return typeof value === 'object' ? this.fail(value) : value;
  }
}
