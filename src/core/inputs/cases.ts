import { checkResultSize } from '../caps';
import { invalid, Problem } from '../problem';
import { list } from '../words';
import { type Input, INPUTS, isRequired, SLOT } from './catalogue';
import { toCells } from './cell';
import { unitProblem } from './conversion';
import type { Context, Field } from './field';
import { readHistory } from './history';
import { readChanges } from './ranges/changes';
import { readSource } from './ranges/layout';
import type { Source, Stray } from './ranges/source';
import { strayProblem } from './ranges/strays';
import { replacementFor, RIVALS } from './replacement';
import { Scenario } from './scenario';
import { broadcast } from './shape';
import { type DecimalMark, provenMark } from './text/numbers';
import { NO_UNIT } from './text/units';

const REQUIRED = INPUTS.filter(isRequired);
/** How many cells of each field, spread evenly, are asked which decimal mark they use. */
const MARK_SAMPLE = 1000;

/** A range of inputs and its changes, understood: a rectangle of cases that can be loaded one by one. */
export class Cases implements Context {
  readonly source: Source;
  /** Those in force, with Days per year first, since daily rates need it. */
  readonly fields: Field[];
  /** Those of the range that a change pushed aside. */
  readonly replaced: Field[] = [];
  /** What is wrong with the call as a whole. Nothing can be loaded unless this is empty. */
  readonly problems: Problem[];
  /** The labels that name no input, but are too close to one to be ignored. */
  readonly suspects: Stray[] = [];
  readonly scenario = new Scenario();
  readonly historyField: Field | undefined;
  rows: number;
  columns: number;
  daysPerYear = 0;
  private mark: [DecimalMark | undefined] | undefined;

  /** `changes` are name, value pairs. */
  constructor(inputs: unknown, changes: readonly unknown[] = []) {
    this.source = readSource(toCells(inputs));
    this.fields = this.source.fields;
    this.problems = [...this.source.problems];
    this.rows = this.source.rows;
    this.columns = this.source.columns;

    if (this.fields.some(isHistory)) {
      const mend = 'Pass its range after the inputs: "Defect history", D2:D40.';
      this.problems.push(invalid(`Defect history cannot stand among the inputs. ${mend}`, 'defectHistory'));
      this.fields = this.fields.filter((field) => !isHistory(field));
    }
    if (changes.length > 0) {
      const { fields, problems } = readChanges(changes);
      const { dropped, distributions } = replacementFor(fields.map((field) => field.input.key));
      this.problems.push(...problems);
      this.scenario.distributions = distributions;
      this.replaced = this.fields.filter((field) => dropped.has(field.input.key));
      this.fields = [...this.fields.filter((field) => !dropped.has(field.input.key)), ...fields];
      for (const field of fields) if (!isHistory(field)) this.growToFit(field);
    }
    if (this.fields.some(isDaysPerYear)) {
      this.fields.sort((a, b) => Number(isDaysPerYear(b)) - Number(isDaysPerYear(a)));
    }
    this.checkLabels();
    this.settleUnits();

    const histories = this.fields.filter(isHistory);
    [this.historyField] = histories;
    if (this.historyField) {
      this.fields = this.fields.filter((field) => !isHistory(field));
      this.takeHistory(this.historyField, histories.length);
    }
  }

  get count(): number {
    return this.rows * this.columns;
  }

  /** The labels that are taken for other data. */
  get ignored(): Stray[] {
    return this.source.strays.filter((stray) => !this.suspects.includes(stray));
  }

  /** Whether a case is no item: a blank column, an empty row, a heading or a total. */
  isEmpty(row: number, column: number): boolean {
    const { itemRows, rows, blankColumns } = this.source;
    if (itemRows !== undefined) return !itemRows.isItem(rows > 1 ? row : 0);
    return column < blankColumns.length && blankColumns[column];
  }

  decimalMark(): DecimalMark | undefined {
    this.mark ??= [provenMark(this.sampleCells())];
    return this.mark[0];
  }

  private *sampleCells(): Iterable<unknown> {
    for (const field of this.historyField ? [this.historyField, ...this.fields] : this.fields) {
      const count = field.rows * field.columns;
      for (let at = 0; at < count; at += Math.ceil(count / MARK_SAMPLE)) {
        yield field.cellAt(Math.floor(at / field.columns), at % field.columns);
      }
    }
    // Other data counts only where it is plainly an amount: "1.2" could be a position number.
    const amounts: unknown[] = [];
    for (const stray of this.source.strays) {
      let seen = 0;
      stray.has((cell) => {
        if (typeof cell === 'string' && /[%\p{Sc}]|\d[.,]\d{3}[.,]\d|\d,\d\d?$/u.test(cell)) {
          amounts.push(cell);
        }
        return ++seen >= MARK_SAMPLE;
      });
    }
    yield* amounts;
  }

  private growToFit({ label, rows, columns }: Field): void {
    const shape = broadcast(this, { rows, columns });
    if (shape) {
      this.rows = shape.rows;
      this.columns = shape.columns;
      checkResultSize(this.rows, this.columns);
      return;
    }
    this.problems.push(
      invalid(
        `The ${rows} × ${columns} values of ${label} do not fit the ${this.rows} × ${this.columns} cases before them. ` +
          'For a grid, put one input down a column and the other along a row.',
      ),
    );
  }

  private checkLabels(): void {
    const given = INPUTS.map(() => false);
    for (const { input } of this.fields) given[input.slot] = true;
    const isGiven = ({ key, slot }: Input): boolean =>
      given[slot] || Boolean(RIVALS[key]?.some((rival) => given[SLOT[rival]]));
    for (const stray of this.source.strays) {
      const problem = strayProblem(stray, isGiven);
      if (!problem) continue;
      this.problems.push(problem);
      this.suspects.push(stray);
    }
    const missing = REQUIRED.filter((input) => !isGiven(input));
    if (missing.length === 0) return;
    const labels = list(missing.map((input) => input.label));
    const mend = `Add ${missing.length > 1 ? 'them' : 'it'} to the inputs, or as a change.`;
    this.problems.push(
      invalid(`${labels} ${missing.length > 1 ? 'are' : 'is'} missing. ${mend}`, missing[0].key),
    );
  }

  private settleUnits(): void {
    const isTable = this.source.layout === 'table';
    for (const field of this.fields) {
      if (field.unit === NO_UNIT) continue;
      const problem = unitProblem(field.input, field.unit);
      if (problem) this.problems.push(problem);
      // A total is above 1 even where every item's share is a fraction.
      field.inPercentPoints =
        field.unit.percent && field.hasValueAboveOne(this, (row) => isTable && this.isEmpty(row, 0));
    }
  }

  private takeHistory(field: Field, count: number): void {
    const history =
      count > 1 ? invalid('Defect history is given twice. Keep one range.') : readHistory(field, this);
    if (history instanceof Problem) this.problems.push(history);
    else this.scenario.history = history;
  }
}

function isHistory(field: Field): boolean {
  return field.input.measure === 'history';
}

function isDaysPerYear(field: Field): boolean {
  return field.input.measure === 'days';
}
