import { invalid, Problem } from '../problem';
import { showNumber } from '../words';
import type { Cases } from './cases';
import { type Input, SLOT } from './catalogue';
import { Lanes } from './lanes';
import { lostThousands } from './misread';
import { nearlyEqual } from './scenario';

/**
 * Loads one case after another into the scenario of a `Cases`.
 *
 * `loadInFull` is the definition. After it has passed, the next cases take the lanes.
 * Any cell that those cannot take sends its case back through `loadInFull`.
 */
export class Loader {
  /** Every wrong cell of the last case that was loaded in full. */
  private problems: Problem[] = [];
  private lanes: Lanes | undefined = undefined;
  private hasTriedLanes = false;

  constructor(private readonly cases: Cases) {}

  load(row: number, column: number): Problem | undefined {
    const { scenario } = this.cases;
    const { lanes } = this;
    if (lanes !== undefined && lanes.load(row, column)) {
      scenario.values = lanes.values;
      return lanes.areAllAmounts ? scenario.buildAmounts() : scenario.build();
    }
    this.loadInFull(row, column);
    return this.problems[0] ?? scenario.build();
  }

  /** Loads a table's row if it is an item whose cells are all plain amounts, and sound together. */
  loadPlain(row: number): boolean {
    const { lanes } = this;
    if (lanes === undefined || !lanes.copyItem(row)) return false;
    const { scenario } = this.cases;
    scenario.values = lanes.values;
    return scenario.buildAmounts() === undefined;
  }

  /** A problem of the last case, together with its other wrong cells if it is one of them. */
  allWith(problem: Problem): readonly Problem[] {
    return this.problems.includes(problem) ? this.problems : [problem];
  }

  private loadInFull(row: number, column: number): void {
    const { cases } = this;
    const values = cases.scenario.clear();
    this.problems = [];
    let currency: string | undefined;
    let isPlain = true;
    let hasText = false;

    for (const field of cases.fields) {
      cases.daysPerYear = values[SLOT.daysPerYear];
      const reading = field.read(row, column, cases);
      if (reading instanceof Problem) {
        this.problems.push(reading);
        continue;
      }
      const { input, value } = reading;
      if (value === 0) continue;
      if (values[input.slot] !== 0 && !nearlyEqual(values[input.slot], value)) {
        this.problems.push(twoValues(input, values[input.slot], value));
      }
      if (reading.currency && currency && reading.currency !== currency) {
        this.problems.push(twoCurrencies(input, reading.currency, currency));
      }
      currency ??= reading.currency;
      values[input.slot] = value;
      hasText ||= !input.choices && typeof field.cellAt(row, column) === 'string';
      if (field.varies && input !== field.input) isPlain = false;
    }

    const misread = hasText ? lostThousands(cases.fields, row, column) : undefined;
    if (misread) this.problems.push(misread);

    if (this.hasTriedLanes || cases.count === 1 || !isPlain || this.problems.length > 0) return;
    this.hasTriedLanes = true;
    this.lanes = Lanes.lay(cases, currency);
  }
}

function twoValues(input: Input, first: number, second: number): Problem {
  const show = (value: number): string =>
    input.choices ? `"${input.choices[value - 1]}"` : showNumber(value);
  return invalid(
    `${input.label} is given twice, as ${show(first)} and as ${show(second)}. Keep one.`,
    input.key,
  );
}

function twoCurrencies(input: Input, own: string, other: string): Problem {
  return invalid(
    `${input.label} is in ${own}, but other costs are in ${other}. Give all costs in one currency.`,
    input.key,
  );
}
