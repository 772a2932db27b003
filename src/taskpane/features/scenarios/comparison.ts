/** The inputs as they stand, beside some scenarios. */
import { isInUse, whyIdle } from '../../../core/analysis/what-if';
import { FORM_INPUTS, INPUT, type Input, isCost, isShare } from '../../../core/inputs/catalogue/catalogue';
import { plainWay } from '../../../core/inputs/form/boxes';
import { inUnit, ownAmount, ownUnitOf } from '../../../core/inputs/form/own-units';
import { policyOf } from '../../../core/inputs/item/item';
import { rivalsOf } from '../../../core/inputs/item/rivals';
import { valueOf } from '../../../core/inputs/item/values';
import { infeasible } from '../../../core/problem';
import type { Outcome } from '../../../core/reports/item/outcome';
import { costOfKeeping } from '../../../core/reports/plan/comparisons';
import { RESULT, type Result, resultOf } from '../../../core/reports/plan/results';
import type { Solution, Value } from '../../../core/reports/plan/solution';
import { quote } from '../../../core/words';
import { plainValue, unitOf } from '../../base/amounts';
import { resultFormat } from '../../base/format';
import { freeName } from '../../base/free-name';
import type { Solved } from '../../block/inputs';
import { ownFormat, showBare, showOwn } from '../../block/own-amounts';
import { lotFormat } from '../../block/sentences';
import { type ComparedRow, comparedRow } from '../../what-if/comparison';
import { stockRows } from './stock-rows';
import { sideTablesNote } from './side-tables';
import type { SavedScenario } from './store';

export interface Comparison {
  /** The columns' names, all different, starting with that of the base. */
  readonly names: readonly string[];
  readonly inputs: readonly ComparedRow[];
  /** The last two are the cost, and the extra cost of keeping the base plan. */
  readonly results: readonly ComparedRow[];
  /** Says whose past lots and price breaks the scenarios use, if any of them does. */
  readonly note?: string;
}

const COMPARED = [RESULT.lotSize, RESULT.shipments, RESULT.cycleDays, RESULT.policy, RESULT.bindingLimit];
const BASE = 'Base';
const NOT_GIVEN = '–';
const YEARLY = 'per year';

/** Makes the columns' names distinct. If a scenario is called Base, the base becomes "Inputs now". */
function namesOf(scenarios: readonly SavedScenario[]): string[] {
  const names: string[] = [];
  const isTaken = (name: string): boolean =>
    names.some((other) => other.toLowerCase() === name.toLowerCase());
  for (const { name } of scenarios) names.push(freeName(name, isTaken));
  return [isTaken(BASE) ? freeName('Inputs now', isTaken) : BASE, ...names];
}

function hasEffect({ values, solution }: Outcome, input: Input): boolean {
  const base = values && solution && { values, item: solution.plan.item };
  return !base || ((input.isOnDemand || isInUse(base, input)) && !whyIdle(base, input));
}

function counts(outcome: Outcome, input: Input): boolean {
  const { values } = outcome;
  return values !== undefined && plainValue(values, input) !== null && hasEffect(outcome, input);
}

/** What a plan takes for an input that is left blank, in the model's units. */
const DEFAULTS = new Map<Input, (solution: Solution) => number | string | undefined>([
  [INPUT.daysPerYear, ({ plan }) => plan.item.daysPerYear],
  [INPUT.cavities, ({ values }) => (valueOf(values, INPUT.secondsPerUnit) ? 1 : undefined)],
  [INPUT.efficiency, () => 1],
  [INPUT.defectDistribution, ({ plan }) => plan.item.defects.distribution],
  [INPUT.scrapShare, ({ plan }) => plan.item.scrapShare],
  [INPUT.priceUnit, () => 1],
  [INPUT.policy, ({ values }) => policyOf(values)],
  [INPUT.method, ({ plan }) => plan.item.method],
  [INPUT.wholeUnits, () => INPUT.wholeUnits.absent],
  [INPUT.workingWeek, () => INPUT.workingWeek.absent],
]);

function defaultOf(outcome: Outcome, input: Input): number | string | undefined {
  const { solution } = outcome;
  const applies = solution && plainValue(solution.values, input) === null && hasEffect(outcome, input);
  return applies ? DEFAULTS.get(input)?.(solution) : undefined;
}

/** The words that tell an input from the other way to fill its box. */
function formOf(input: Input): string {
  if (isShare(input)) return 'as a percentage';
  if (input === INPUT.setupCostPerHour) return 'by the hour';
  if (isCost(input)) return 'as an amount';
  return input === plainWay(input) && input !== INPUT.remainingShelfLife ? 'as a quantity' : 'as a time';
}

/**
 * A row is in the unit of the first column that has the input. A value that does not convert to it says its own.
 * A default is compared as the value that it stands for, so it does not differ from the same value typed.
 */
function inputRow(input: Input, all: readonly Outcome[]): ComparedRow[] {
  const first = all.find((outcome) => counts(outcome, input))?.values;
  if (!first) return [];
  const own = ownUnitOf(first, input);
  const defaults = all.map((outcome) => defaultOf(outcome, input));
  const amounts = all.map((outcome, at) => {
    const { values } = outcome;
    const value = values && counts(outcome, input) ? plainValue(values, input) : defaults[at];
    if (!values || typeof value !== 'number') return value ?? NOT_GIVEN;
    const [alike, theirs] = [inUnit(input, own.unit, values.context), ownUnitOf(values, input)];
    return alike.words === own.words ? ownAmount(alike, value) : showOwn(theirs, ownAmount(theirs, value));
  });
  const hasRival = rivalsOf(input).some(
    (rival) => plainWay(rival) === plainWay(input) && all.some((outcome) => counts(outcome, rival)),
  );
  const label = hasRival ? `${own.label}, ${formOf(input)}` : own.label;
  const row = comparedRow(label, [own.words], ownFormat(own, amounts), amounts);
  const cells = row.cells.map((cell, at) =>
    defaults[at] === undefined ? cell : { ...cell, value: `${showBare(own, amounts[at])} (default)` },
  );
  return [{ ...row, cells }];
}

function resultRow(result: Result, all: readonly Outcome[]): ComparedRow {
  const cells = all.map(({ solution, problems }) => {
    if (!solution) return problems[0];
    return result === RESULT.shipments && !solution.plan.policy.hasBuyer ? '' : resultOf(result, solution);
  });
  const units =
    result === RESULT.lotSize ? all.flatMap(({ values }) => (values ? [unitOf(values)] : [])) : [];
  return comparedRow(
    result.label,
    result === RESULT.cost ? [YEARLY] : units,
    result === RESULT.lotSize
      ? lotFormat(all.flatMap(({ solution }) => solution ?? []))
      : resultFormat(result, cells),
    cells,
  );
}

function extraCost(base: Solution, other: Solution): Value {
  if (base.plan.policy.hasBuyer !== other.plan.policy.hasBuyer) {
    return infeasible('The plan cannot be kept, since only one of the two has a buyer.');
  }
  if (unitOf(base.values) !== unitOf(other.values)) {
    return infeasible(
      `The plan cannot be kept, since it counts ${unitOf(base.values)} and this ${unitOf(other.values)}.`,
    );
  }
  const cost = costOfKeeping(base.plan, other.plan);
  return typeof cost === 'number' && Math.abs(cost) < 1e-9 * Math.abs(base.plan.cost) ? 0 : cost;
}

/** A row with nothing to say is left out, such as Shipments where every plan is to stock. */
export function compare(base: Solved, scenarios: readonly SavedScenario[]): Comparison {
  const all: readonly Outcome[] = [base, ...scenarios];
  const hasValue = ({ cells }: ComparedRow): boolean =>
    cells.some(({ value }) => value !== '' && typeof value !== 'object');
  const names = namesOf(scenarios);
  const kept = names[0] === BASE ? 'the base plan' : `the plan of ${quote(names[0])}`;
  const extra = all.map(({ solution, problems }) =>
    solution ? extraCost(base.solution, solution) : problems[0],
  );
  return {
    names,
    note: sideTablesNote(scenarios),
    inputs: FORM_INPUTS.flatMap((input) => inputRow(input, all)),
    results: [
      ...[
        ...COMPARED.map((result) => resultRow(result, all)),
        ...stockRows(all),
        resultRow(RESULT.cost, all),
      ].filter(hasValue),
      comparedRow(`Extra cost of keeping ${kept}`, [YEARLY], resultFormat(RESULT.cost, extra), extra),
    ],
  };
}
