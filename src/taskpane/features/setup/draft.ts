/** All that Setup shows for a table, and the one decision that confirms it. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { setSameThing } from '../../../core/inputs/item/rivals';
import { cellProblems } from '../../../core/inputs/item/values';
import { periodOf } from '../../../core/inputs/labels/unit-fit';
import { isGiven, mayHaveBuyer } from '../../../core/inputs/questions/coverage';
import { splitName } from '../../../core/inputs/ranges/change-name';
import { say } from '../../../core/phrase';
import { invalid, type Problem } from '../../../core/problem';
import { quote } from '../../../core/words';
import { lacksUnit } from '../../matches/match-units';
import { both, type Decision, isAimed, type ListedChange } from '../../matches/matches';
import { openPointsOf } from '../../matches/open-points';
import { casesAfter } from '../../table/cases-after';
import { sharedRival, storeColumns } from '../../table/columns/choices';
import type { Column } from '../../table/columns/guess';
import type { ReadableTable } from '../../table/item-table';
import { needOf } from '../../table/row-problems';
import { inputToAskFor, sharedChanges } from '../../table/shared-inputs';
import { type Box, boxFor, isUnchanged, storeBoxes, type Typed } from './boxes';
import { type WorkingTime, workingTimeOf } from './working-time';

export interface Draft {
  /** The values that no column gives: first those without which there is no plan. */
  readonly values: readonly Box[];
  readonly workingTime: WorkingTime;
  /** Stored rows that no box can show, such as one whose name is no input. */
  readonly oddRows: readonly ListedChange[];
  /** What a run plan would still lack. */
  readonly lackedByRuns: readonly Input[];
  /** The view that Setup leads to. */
  readonly next: 'Runs' | 'Lots' | 'Stock';
}

/** The columns as they are shown. Any match for a heading that the table no longer has goes. */
function columnsDecision(columns: readonly Column[]): Decision {
  return both(storeColumns(columns), {
    adds: [],
    removes: ({ label, name }) => label !== undefined && !isAimed(name),
  });
}

/** The table as it would be read with these columns. */
export function casesWith(table: ReadableTable, columns: readonly Column[]): Cases {
  return casesAfter(table, columnsDecision(columns));
}

/** The inputs that the table cannot do without, whether or not a stored value gives them already. */
function neededBy(cases: Cases, typed: Typed): Input[] {
  const { fields, source } = cases;
  const lacks = (input: Input): boolean => !isGiven(source.fields, input);
  const always = [INPUT.demand, INPUT.setupCost, INPUT.vendorHoldingCost].filter(lacks);
  const needed = [...always, ...openPointsOf(cases).missing].map((input) => inputToAskFor(cases, input));
  const isOfPrice = (input: Input): boolean =>
    input === INPUT.buyerHoldingRate && isGiven(fields, INPUT.sellingPrice);
  const isOfUnitCost =
    fields.some(({ input }) => input.measure === 'holding rate' && !isOfPrice(input)) ||
    needed.some(({ measure, label }) => measure === 'holding cost' && typed.get(label)?.includes('%'));
  const isByShift = fields.some(({ input, unit }) => input.measure === 'speed' && periodOf(unit) === 'shift');
  const more = [isOfUnitCost && INPUT.unitCost, isByShift && INPUT.shiftsPerDay].filter(
    (input) => input !== false,
  );
  return [...new Set([...needed, ...more.filter(lacks)])];
}

/**
 * Where a table names its customers, a buyer's costs are for their terms. They would also give each item trucks of its
 * own, so the first time that they are read, Setup proposes to go on making to stock.
 */
function asksForPolicy(table: ReadableTable, { fields, idle }: Cases): boolean {
  const isNew = !table.matches || !mayHaveBuyer(table.cases.fields);
  return isNew && isGiven(idle, INPUT.customer) && mayHaveBuyer(fields) && !isGiven(fields, INPUT.policy);
}

/** `cases` are those of `casesWith`. `added` are the inputs for which the user has asked for a box. */
export function draftOf(
  table: ReadableTable,
  columns: readonly Column[],
  cases: Cases,
  typed: Typed,
  added: readonly Input[] = [],
): Draft {
  const replaced = columns.map((column) => sharedRival(table.matches, column)?.rowIndex);
  const shared = sharedChanges(table.matches).filter(({ rowIndex }) => !replaced.includes(rowIndex));
  const given = [...cases.fields, ...cases.idle];
  const lackedByRuns = [INPUT.onHand, INPUT.productionRate].filter((input) => !isGiven(given, input));
  const workingTime = workingTimeOf(cases, shared, typed, lackedByRuns.length === 0);
  const hasHistory = isGiven(given, INPUT.demandHistory);
  // A run plan can take its demand from a side table, and can do with the time of a setup.
  const standIns = new Map([
    [INPUT.demand, [INPUT.forecast, INPUT.orders]],
    [INPUT.setupCost, [INPUT.setupHours, INPUT.changeovers]],
  ]);
  const canDoWithout = (input: Input): boolean =>
    (input === INPUT.demand && hasHistory) ||
    (isGiven(given, INPUT.productionRate) &&
      Boolean(standIns.get(input)?.some((other) => isGiven(given, other))));

  const boxes = timeBoxes(workingTime);
  const values: Box[] = [];
  const offer = (box: Box): void => {
    const isSame = (other: Box): boolean =>
      other.key === box.key || (other.stored !== undefined && other.stored === box.stored);
    if (![...boxes, ...values].some(isSame)) values.push(box);
  };
  const policy = asksForPolicy(table, cases)
    ? boxFor(INPUT.policy, shared, typed, { fallback: 'to stock' })
    : undefined;
  if (policy) offer(policy);
  for (const input of neededBy(cases, typed)) {
    if (input.need === 'with a buyer' && policy?.text === 'to stock') continue;
    offer(boxFor(input, shared, typed, { isRequired: !canDoWithout(input) }));
  }
  for (const { input, name, value } of shared) {
    if (input && value !== '') {
      offer(boxFor(input, shared, typed, { target: splitName(name).target, label: name }));
    }
  }
  for (const input of added) {
    if (!cases.source.fields.some((field) => setSameThing(field.input, input))) {
      offer(boxFor(input, shared, typed));
    }
  }
  const oddRows = shared.filter((change) => ![...boxes, ...values].some(({ stored }) => stored === change));
  const labelled = values.map((box) => (box.stored ? { ...box, label: box.stored.name } : box));
  const hasDemand = isGiven(given, INPUT.demand) || Boolean(typed.get(INPUT.demand.label));
  const hasDatedDemand = isGiven(given, INPUT.forecast) || isGiven(given, INPUT.orders);
  const plansRuns = lackedByRuns.length === 0 && (hasDemand || hasDatedDemand || !hasHistory);
  const next = plansRuns ? 'Runs' : hasHistory && !hasDemand ? 'Stock' : 'Lots';
  return { values: labelled, workingTime, oddRows, lackedByRuns, next };
}

function timeBoxes({ ofPlant, lines }: WorkingTime): Box[] {
  return [...ofPlant, ...lines.flatMap(({ boxes }) => boxes)];
}

export function boxesOf({ values, workingTime }: Draft): Box[] {
  return [...values, ...timeBoxes(workingTime)];
}

/** Whether the columns or the boxes differ from what is stored. An edit that was taken back is none. */
export function isEdited(stored: readonly Column[], columns: readonly Column[], draft: Draft): boolean {
  return columns.some(({ name }, at) => name !== stored[at].name) || !boxesOf(draft).every(isUnchanged);
}

export function decisionOf(columns: readonly Column[], draft: Draft): Decision {
  return both(columnsDecision(columns), storeBoxes(boxesOf(draft)));
}

/** The first row's problem, if a cell fails in every row. An input that is missing is asked for later. */
function problemOfEveryRow(cases: Cases): Problem | undefined {
  let first: Problem | undefined;
  for (let row = 0; row < cases.rows; row++) {
    if (cases.skipped(row, 0)) continue;
    const problem = cellProblems(cases.valuesAt(row, 0)).find((each) => !needOf(cases, each));
    if (!problem) return undefined;
    first ??= problem;
  }
  return first && invalid(say`No item could be planned. ${first.phrase}`, first.input);
}

/** Without a target, nothing reads a lead time, so its unit can wait until the Stock view asks for it. */
function unitToChoose({ idle }: Cases): Problem | undefined {
  const hasTarget = isGiven(idle, INPUT.fillRate) || isGiven(idle, INPUT.serviceLevel);
  const field = hasTarget ? idle.find(lacksUnit) : undefined;
  return field && invalid(`Choose the unit of ${quote(field.label)}, under Columns.`, field.input.key);
}

/** What would still be wrong with the table as a whole after a decision. A missing input has its box or its question. */
export function problemAfter(table: ReadableTable, decision: Decision): Problem | undefined {
  const cases = casesAfter(table, decision);
  const { questions, others } = openPointsOf(cases);
  return questions.at(0)?.problem ?? others.at(0) ?? unitToChoose(cases) ?? problemOfEveryRow(cases);
}
