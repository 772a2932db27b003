/** How answers for several cases are laid out. Cases come in reading order: along each row, then down. */
import { CAPS, checkCap, checkResultSize } from '../caps';
import type { Cases } from '../inputs/cases';
import { orThrow, Problem } from '../problem';
import type { Work } from '../work';
import { finite, Solver, type Value } from './solver';

/** Visits each case that is an item, solved. An empty one gives `undefined`. */
export function* mapCases<T>(
  cases: Cases,
  answer: (solver: Solver, problem: Problem | undefined) => Work<T>,
): Work<(T | undefined)[]> {
  const solver = new Solver(cases);
  const answers: (T | undefined)[] = [];
  for (let row = 0; row < cases.rows; row++) {
    for (let column = 0; column < cases.columns; column++) {
      const isEmpty = cases.isEmpty(row, column);
      answers.push(isEmpty ? undefined : yield* answer(solver, solver.solve(row, column)));
      yield answers.length / cases.count;
    }
  }
  return answers;
}

/** Lets a short calculation stand where work is expected. */
// eslint-disable-next-line require-yield -- it has nothing to pause for
export function* atOnce<T>(value: T): Work<T> {
  return value;
}

/** Named values: names down the side for a block, and a header row for a table. */
export function* namedValues(
  cases: Cases,
  names: readonly string[],
  valuesOf: (solver: Solver) => Work<Value[]>,
  failed: (problem: Problem) => Value[] = (problem) => names.map(() => problem),
): Work<Value[][]> {
  checkResultSize(cases.count + 1, names.length);
  const isTable = cases.source.layout === 'table';
  const [most, what] = isTable ? [CAPS.sheetRows, 'rows'] : [CAPS.sheetColumns, 'columns'];
  checkCap(cases.count + 1, most, `result ${what}`, 'A sheet holds no more. Use fewer cases.');

  const answers = yield* mapCases(cases, function* (solver, problem) {
    return problem ? failed(problem) : (yield* valuesOf(solver)).map(finite);
  });
  const lines = answers.map((values) => values ?? names.map(() => ''));
  return isTable ? [[...names], ...lines] : names.map((name, at) => [name, ...lines.map((line) => line[at])]);
}

export function checkReportRows(count: number): void {
  checkCap(count, CAPS.reportRows, 'rows', 'Use fewer items, cycles or installments.');
}

/** Rows under a header. Several cases are stacked, with a first column `Item` that names or numbers each. */
export function* report(
  cases: Cases,
  header: readonly string[],
  rowsOf: (solver: Solver, problem: Problem | undefined) => Value[][] | Problem,
): Work<Value[][]> {
  checkReportRows(cases.count);
  if (cases.count === 1) {
    const solver = new Solver(cases);
    return [[...header], ...orThrow(rowsOf(solver, solver.solve(0, 0))).map((row) => row.map(finite))];
  }
  const stacked: Value[][] = [['Item', ...header]];
  yield* mapCases(cases, (solver, problem) => {
    const name = itemName(solver);
    const rows = rowsOf(solver, problem);
    const lines = rows instanceof Problem ? [header.map(() => rows)] : rows;
    checkReportRows(stacked.length + lines.length);
    for (const line of lines) stacked.push([name, ...line.map(finite)]);
    return atOnce(undefined);
  });
  return stacked;
}

function itemName({ cases, row, column }: Solver): string | number {
  const { source } = cases;
  const name = cases.count === source.rows * source.columns ? source.nameOf(row, column) : undefined;
  return name?.slice(0, CAPS.textLength) ?? row * cases.columns + column + 1;
}
