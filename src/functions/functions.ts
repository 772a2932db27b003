/** The worksheet functions. Their JSDoc becomes functions.json, whose generator accepts only `any` for a cell. */
import { oneCell } from '../core/inputs/call/arguments';
import { INPUT } from '../core/inputs/catalogue/catalogue';
import { exampleBlock } from '../core/inputs/catalogue/example';
import {
  FOR_A_LOT,
  FOR_A_REORDER_POINT,
  FOR_A_RUN_PLAN,
  FOR_A_SAVING,
  FOR_A_SCHEDULE,
  FOR_A_TORNADO,
  FOR_A_WHEEL,
  FOR_ANY_PLAN,
  FOR_TERMS,
} from '../core/inputs/catalogue/purposes';
import { isBlank, isSingle, toCells } from '../core/inputs/cells/cell';
import { checkAll } from '../core/reports/check';
import { deliveriesTable, termsTable } from '../core/reports/deliveries/tables';
import { breakdown, BREAKDOWN_HEADER } from '../core/reports/item/breakdown';
import { captionReport } from '../core/reports/captions/caption';
import { CHECK_HEADER } from '../core/reports/item/check';
import { classicGrid } from '../core/reports/item/classic';
import { COEFFICIENT_NAMES, coefficients } from '../core/reports/item/coefficients';
import { resultGrid } from '../core/reports/item/grid';
import { itemReport } from '../core/reports/item/item-plans';
import { planTable } from '../core/reports/item/plan-table';
import { scheduleReport } from '../core/reports/item/schedule';
import { STOCK_HEADER, stockRows } from '../core/reports/item/stock';
import { lineScheduleTable } from '../core/reports/line/schedule';
import { linePlanTable, linesTable } from '../core/reports/line/tables';
import { report } from '../core/reports/plan/layouts';
import { namedValues } from '../core/reports/plan/named-values';
import { RESULT, resultNamed } from '../core/reports/plan/results';
import { compareTable } from '../core/reports/plant/compare-table';
import { totalGrid } from '../core/reports/plant/total-grid';
import { totalNamed } from '../core/reports/plant/totals';
import { reorderTable } from '../core/reports/reorder/table';
import { runSheetPart } from '../core/reports/runs/sheets/parts';
import { loadsTable, mpsTable, outlookTable, runsTable, runTable } from '../core/reports/runs/tables';
import { breakEvenGrid } from '../core/reports/what-if/break-even';
import { simulationTable } from '../core/reports/what-if/simulation';
import { tornadoReport } from '../core/reports/what-if/tornado';
import { answer, answerOn, excelError, optional, pairsOf, withErrors } from './call';
import { answerInDateSystem, answerWithDates } from './date-system';

/**
 * The lot size with the least expected cost per year: how many units to make per run.
 * @customfunction OPTQ
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function optQ(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    resultGrid(cases, RESULT.lotSize, excelError),
  );
}

/**
 * The best number of equal shipments for a lot. An early shipment is not counted, and a plan to stock has 0.
 * @customfunction OPTN
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function optN(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    resultGrid(cases, RESULT.installments, excelError),
  );
}

/**
 * The expected cost per year of a plan. What you leave out is optimised.
 * @customfunction EXPECTEDCOST
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param lotSize Units per run, or a range of them. Leave it out for the best.
 * @param installments Equal shipments a lot, or a range of them. Leave it out for the best.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function expectedCost(
  inputs: any[][],
  lotSize?: any[][],
  installments?: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const pairs = [
    ...pin(INPUT.fixedLotSize.label, lotSize),
    ...pin(INPUT.fixedInstallments.label, installments),
    ...pairsOf(changes),
  ];
  return answerOn(FOR_A_LOT, inputs, pairs, invocation, (cases) =>
    resultGrid(cases, RESULT.cost, excelError),
  );
}

function pin(label: string, argument: unknown): unknown[] {
  const cells = toCells(optional(argument));
  return isSingle(cells) && isBlank(cells[0][0]) ? [] : [label, cells];
}

/**
 * Any one result of the best plan, by name.
 * @customfunction RESULT
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param result A name that LOT.PLAN shows, such as "Cycle days" or "Saving".
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function oneResult(
  inputs: any[][],
  result: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_SAVING, inputs, changes, invocation, (cases) =>
    resultGrid(cases, resultNamed(oneCell(result, 'Result')), excelError),
  );
}

/**
 * Every result of the best plan with its name, for one item or a table of them.
 * @customfunction PLAN
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function plan(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_SAVING, inputs, changes, invocation, (cases) => withErrors(planTable(cases)));
}

/**
 * A list of plans for a table: each item by name, under their totals. An item without a plan says why.
 * @customfunction ITEMS
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function items(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_SAVING, inputs, changes, invocation, (cases) => itemReport(cases));
}

/**
 * Where the yearly cost of the best plan goes, with each part's share.
 * @customfunction BREAKDOWN
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function costBreakdown(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    withErrors(report(cases, BREAKDOWN_HEADER, ({ plan }) => breakdown(plan))),
  );
}

/**
 * The paper's cost coefficients β1 to β5, and its lot size and installments before rounding.
 * @customfunction COEFFICIENTS
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function costCoefficients(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    withErrors(namedValues(cases, COEFFICIENT_NAMES, ({ plan }) => coefficients(plan))),
  );
}

/**
 * When runs start and end and shipments leave, at the mean defect rate.
 * @customfunction SCHEDULE
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param startDate The day that the first run starts: a date, or text such as 2027-03-01. It adds a Date column.
 * @param cycles How many cycles to list. 1 if left out.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function schedule(
  inputs: any[][],
  startDate?: any,
  cycles?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_SCHEDULE, inputs, optional(startDate), changes, invocation, (cases) =>
    withErrors(scheduleReport(cases, optional(startDate), optional(cycles))),
  );
}

/**
 * The stock at the vendor and the buyer over one cycle, ready for a scatter chart.
 * @customfunction STOCK
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function stock(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    withErrors(report(cases, STOCK_HEADER, ({ plan }) => stockRows(plan))),
  );
}

/**
 * Which inputs move a result most, when each goes down and up in turn.
 * @customfunction TORNADO
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param result The result to watch. "Cost" if left out.
 * @param swing How far each input moves, as a share, unless the change "Ranges" gives its low and high. 10% if left out.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function tornado(
  inputs: any[][],
  result?: any,
  swing?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_TORNADO, inputs, changes, invocation, (cases) =>
    withErrors(tornadoReport(cases, optional(result), optional(swing))),
  );
}

/**
 * The value of an input, nearest to today's, at which a result reaches a target.
 * @customfunction BREAKEVEN
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param input The input to move, such as "Shipment cost".
 * @param result The result to watch, such as "Installments".
 * @param target The value that the result should reach.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function breakEven(
  inputs: any[][],
  input: any,
  result: any,
  target: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_SAVING, inputs, changes, invocation, (cases) =>
    withErrors(breakEvenGrid(cases, input, result, target)),
  );
}

/**
 * Runs the best plan through cycles with random defect rates, and gives the mean cost and percentiles.
 * @customfunction SIMULATE
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param cycles How many cycles to simulate. 10,000 if left out.
 * @param seed A whole number. The same seed gives the same result.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function simulate(
  inputs: any[][],
  cycles?: any,
  seed?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_LOT, inputs, changes, invocation, (cases) =>
    withErrors(simulationTable(cases, optional(cycles), optional(seed))),
  );
}

/**
 * Says how each label was read, what was converted or ignored, and every problem.
 * @customfunction CHECK
 * @cancelable
 * @param inputs Labels with their values: a block, or a table with its header row.
 * @param changes Optional pairs of an input's name and its new value. A range of values gives a result for each.
 */
export function checkInputs(
  inputs: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_ANY_PLAN, inputs, changes, invocation, function* (cases) {
    return [CHECK_HEADER, ...(yield* checkAll(cases))];
  });
}

/**
 * The paper's example as a block of inputs, to try the other functions on.
 * @customfunction EXAMPLE
 */
export function example(): any[][] {
  return exampleBlock();
}

/**
 * The classic economic order quantity, without defects or shipments. Arguments may be ranges.
 * @customfunction EOQ
 * @cancelable
 * @param demand Units used per year.
 * @param setupCost The cost of one order or run.
 * @param holdingCost The cost of keeping one unit for a year.
 * @param backorderCost The cost of owing one unit for a year. Leave it out for no backorders.
 */
export function eoq(
  demand: any[][],
  setupCost: any[][],
  holdingCost: any[][],
  backorderCost?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const ranges = [demand, null, setupCost, holdingCost, optional(backorderCost)].map(toCells);
  return answer(invocation, () => withErrors(classicGrid(ranges, false)));
}

/**
 * The classic economic production quantity, without defects or shipments. Arguments may be ranges.
 * @customfunction EPQ
 * @cancelable
 * @param demand Units used per year.
 * @param productionRate Units made per year while the line runs.
 * @param setupCost The cost of one order or run.
 * @param holdingCost The cost of keeping one unit for a year.
 * @param backorderCost The cost of owing one unit for a year. Leave it out for no backorders.
 */
export function epq(
  demand: any[][],
  productionRate: any[][],
  setupCost: any[][],
  holdingCost: any[][],
  backorderCost?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const ranges = [demand, productionRate, setupCost, holdingCost, optional(backorderCost)].map(toCells);
  return answer(invocation, () => withErrors(classicGrid(ranges, true)));
}

/**
 * The lot and rhythm of each item, when the items of a line are planned together as a repeating wheel.
 * @customfunction LINEPLAN
 * @cancelable
 * @param items A table of items with its header row. A column Line says which items share a line.
 * @param changes Optional pairs of an input's name and its new value, or a column with one for each row.
 */
export function linePlan(
  items: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_WHEEL, items, changes, invocation, (cases) => withErrors(linePlanTable(cases)));
}

/**
 * The cost and load of each line’s wheel, and how much cheaper any schedule could be.
 * @customfunction LINES
 * @cancelable
 * @param items A table of items with its header row. A column Line says which items share a line.
 * @param changes Optional pairs of an input's name and its new value, or a column with one for each row.
 */
export function lines(
  items: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_A_WHEEL, items, changes, invocation, (cases) => withErrors(linesTable(cases)));
}

/**
 * When each run of a line’s wheel is set up, starts and frees the line.
 * @customfunction LINESCHEDULE
 * @cancelable
 * @param items A table of items with its header row. A column Line says which items share a line.
 * @param startDate The day that the wheel starts: a date, or text such as 2027-03-01. With it, the times are dates.
 * @param days How many working days to list. One turn of each wheel if left out.
 * @param changes Optional pairs of an input's name and its new value, or a column with one for each row.
 */
export function lineSchedule(
  items: any[][],
  startDate?: any,
  days?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_WHEEL, items, optional(startDate), changes, invocation, (cases) =>
    withErrors(lineScheduleTable(cases, optional(startDate), optional(days))),
  );
}

/**
 * A line of text that the pane shows too, such as which inputs are still needed. Live sheets use it.
 * @customfunction CAPTION
 * @cancelable
 * @param range The cells that the text is about. Pass them as IF(range="","",range), or a blank may count as a typed 0.
 * @param topic What to say, such as "Still needed", "No plan" or "Inputs". The reference lists all the topics.
 * @param separators FIXED(1000), to have numbers written with your separators. They are as in 1,000.00 if left out.
 * @param changes Optional pairs of an input's name and its new value, for a block or a table.
 */
export function caption(
  range: any[][],
  topic: any,
  separators?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerInDateSystem(changes, invocation, (pairs) =>
    captionReport(range, topic, optional(separators), pairs),
  );
}

/**
 * What to run on each line, how much and when, from today’s stock and demand.
 * @customfunction RUNS
 * @cancelable
 * @param items A table of items with its header row, and with a column On hand.
 * @param startDate The day that the plan starts: a date, or text such as 2027-03-01.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param changes Optional pairs of a name and a value, such as "Forecast" and its table, or "Working week" and 5.
 */
export function runs(
  items: any[][],
  startDate: any,
  weeks?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_RUN_PLAN, items, startDate, changes, invocation, (cases) =>
    withErrors(runTable(runsTable, cases, startDate, optional(weeks))),
  );
}

/**
 * The master production schedule of the run plan: each item’s demand, output and stock by week.
 * @customfunction MPS
 * @cancelable
 * @param items A table of items with its header row, and with a column On hand.
 * @param startDate The day that the plan starts: a date, or text such as 2027-03-01.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param changes Optional pairs of a name and a value, such as "Forecast" and its table, or "Working week" and 5.
 */
export function mps(
  items: any[][],
  startDate: any,
  weeks?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_RUN_PLAN, items, startDate, changes, invocation, (cases) =>
    withErrors(runTable(mpsTable, cases, startDate, optional(weeks))),
  );
}

/**
 * The hours that each line has in each week, and how many of them the run plan takes.
 * @customfunction LOADS
 * @cancelable
 * @param items A table of items with its header row, and with a column On hand.
 * @param startDate The day that the plan starts: a date, or text such as 2027-03-01.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param changes Optional pairs of a name and a value, such as "Forecast" and its table, or "Working week" and 5.
 */
export function loads(
  items: any[][],
  startDate: any,
  weeks?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_RUN_PLAN, items, startDate, changes, invocation, (cases) =>
    withErrors(runTable(loadsTable, cases, startDate, optional(weeks))),
  );
}

/**
 * The cost and load of each line’s run plan, what runs short, and the hours that are lacking.
 * @customfunction OUTLOOK
 * @cancelable
 * @param items A table of items with its header row, and with a column On hand.
 * @param startDate The day that the plan starts: a date, or text such as 2027-03-01.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param changes Optional pairs of a name and a value, such as "Forecast" and its table, or "Working week" and 5.
 */
export function outlook(
  items: any[][],
  startDate: any,
  weeks?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_RUN_PLAN, items, startDate, changes, invocation, (cases) =>
    withErrors(runTable(outlookTable, cases, startDate, optional(weeks))),
  );
}

/**
 * A part of the run plan as the pane’s live sheets show it, with descriptions, units and clock times.
 * @customfunction RUNSHEET
 * @cancelable
 * @param items A table of items with its header row, and with a column On hand.
 * @param part Which part: "Run list", "Master schedule" or "Load". The reference lists the others.
 * @param startDate The day that the plan starts: a date, or text such as 2027-03-01.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param dayStart The time at which the working day starts: a time, or text such as 06:00, which it is if left out.
 * @param changes Optional pairs of a name and a value, such as "Forecast" and its table, or "Working week" and 5.
 */
export function runSheet(
  items: any[][],
  part: any,
  startDate: any,
  weeks?: any,
  dayStart?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  // Its rows already hold their dates as the workbook counts them, so no start date is passed for converting them.
  return answerWithDates(FOR_A_RUN_PLAN, items, null, changes, invocation, (cases) =>
    runSheetPart(cases, startDate, optional(weeks), optional(dayStart), part),
  );
}

/**
 * One number for a whole table, such as its yearly cost. A row and a column of values give a grid of them.
 * @customfunction TOTAL
 * @cancelable
 * @param items A table of items with its header row.
 * @param result "Cost", "Controllable cost", "Saving", "Runs per year", "Setup hours", "Stock value", "Wheel cost" or "Highest load".
 * @param changes Optional pairs of a name and a value, such as "Demand factor" and 1.2. A range of values gives a total for each.
 */
export function total(
  items: any[][],
  result: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerInDateSystem(changes, invocation, (pairs) =>
    withErrors(totalGrid(items, totalNamed(oneCell(result, 'Result')).key, pairs)),
  );
}

/**
 * The totals of a table as it is and under each scenario, with the payback of each investment.
 * @customfunction COMPARE
 * @cancelable
 * @param items A table of items with its header row.
 * @param scenarios The names of changes down the first column, and a column of values under each scenario’s name.
 * @param startDate The day that a run plan starts. Leave it out to compare no run plans.
 * @param weeks How many weeks to plan. If left out, up to the last forecast or order, or else 13.
 * @param changes Optional pairs of a name and a value, which hold for the base and for every scenario.
 */
export function compare(
  items: any[][],
  scenarios: any[][],
  startDate?: any,
  weeks?: any,
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerInDateSystem(changes, invocation, (pairs) =>
    withErrors(compareTable(items, scenarios, optional(startDate), optional(weeks), pairs)),
  );
}

/**
 * What vendor and buyer each pay under today’s, the best and other delivery terms, and a fair surcharge.
 * @customfunction TERMS
 * @cancelable
 * @param items A block, or a table of items with its header row. A column Customer says which share a truck.
 * @param deliveries Yearly counts of deliveries to price too, such as 52 or a range of them.
 * @param changes Optional pairs of an input's name and its new value, or a column with one for each row.
 */
export function terms(
  items: any[][],
  deliveries?: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_TERMS, items, changes, invocation, (cases) =>
    withErrors(termsTable(cases, optional(deliveries))),
  );
}

/**
 * Each item’s delivery size and lot, at today’s Deliveries per year or else at the best terms for both.
 * @customfunction DELIVERIES
 * @cancelable
 * @param items A block, or a table of items with its header row. A column Customer says which share a truck.
 * @param changes Optional pairs of an input's name and its new value, or a column with one for each row.
 */
export function deliveries(
  items: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerOn(FOR_TERMS, items, changes, invocation, (cases) => withErrors(deliveriesTable(cases)));
}

/**
 * Each item’s safety stock and reorder point for a target, and the fill rate that they reached on its own history.
 * @customfunction REORDER
 * @cancelable
 * @param items A block, or a table of items with its header row. It needs a Lead time, and a Fill rate or a Service level.
 * @param changes Optional pairs of a name and a value, such as "Demand history" and its table, or "Fill rate" and 0.95.
 */
export function reorder(
  items: any[][],
  changes?: any[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answerWithDates(FOR_A_REORDER_POINT, items, null, changes, invocation, (cases) =>
    withErrors(reorderTable(cases)),
  );
}
