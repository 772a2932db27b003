/** When to start one item's run. With a target it is what LOT.REORDER gives for the same cells. */
import { readCasesInSteps } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { FOR_A_REORDER_POINT } from '../../../core/inputs/catalogue/purposes';
import { reorderFaultsIn } from '../../../core/inputs/form/own-units';
import { hasValue, nearlyEqual, valueOf, type Values } from '../../../core/inputs/item/values';
import { CALENDAR_DAYS } from '../../../core/model/item';
import type { Phrase } from '../../../core/phrase';
import { Problem } from '../../../core/problem';
import type { Stock } from '../../../core/reports/reorder/plant';
import { stockOfCases } from '../../../core/reports/reorder/reading';
import { lacksWorkingDays, withWorkingDays } from '../../../core/reports/reorder/working-days';
import { andThen, attemptWork, type Work } from '../../../core/work';
import type { Solved } from '../../block/inputs';

export interface Reordering {
  /** The demand over the lead time. Nothing without a lead time. */
  readonly leadDemand?: number;
  /** Nothing without all that it needs, or if there are problems. */
  readonly stock?: Stock;
  /** What has yet to be given, besides a lead time. */
  readonly lacks: readonly ('target' | 'deviation')[];
  readonly problems: readonly Problem[];
  /** The lot that the stock is for, if that is not the plan's. */
  readonly otherLot?: number;
  /** What questions the data, or sets the reorder point apart from the rest of the plan. */
  readonly doubts: readonly Phrase[];
  readonly notes: readonly string[];
}

const EVERY_DAY_WORKS = 'Every day of the year counts as a working day. To change that, enter Days per year.';

/** A plan counts a daily demand on all 365 days unless Days per year says otherwise, but a reorder point does not. */
function otherDaysDoubt(ofPlan: Values, own: Values): string[] {
  if (nearlyEqual(valueOf(ofPlan, INPUT.demand), valueOf(own, INPUT.demand))) return [];
  const days = valueOf(own, INPUT.daysPerYear);
  return [
    `This counts your demand only on the ${days} days of the Working week, but the rest of the plan counts it on all ${CALENDAR_DAYS}. Enter ${days} or ${CALENDAR_DAYS} as Days per year, so that the two agree.`,
  ];
}

export function* reorderingOf(inputs: Solved): Work<Reordering> {
  const { plan } = inputs.solution;
  const values = withWorkingDays(inputs.solution.values);
  const faults = reorderFaultsIn(values);
  const has = (...keys: (keyof typeof INPUT)[]): boolean =>
    keys.some((key) => hasValue(values, INPUT[key]) || faults.some(({ entry }) => entry.input.key === key));
  const hasHistory = inputs.cases.idle.some(({ input }) => input === INPUT.demandHistory);
  const plain: Reordering = {
    leadDemand: hasValue(values, INPUT.leadTime)
      ? (valueOf(values, INPUT.demand) * valueOf(values, INPUT.leadTime)) / CALENDAR_DAYS
      : undefined,
    lacks: [
      ...(has('fillRate', 'serviceLevel') ? [] : (['target'] as const)),
      ...(has('demandDeviation') || hasHistory ? [] : (['deviation'] as const)),
    ],
    problems: faults.map(({ problem }) => problem),
    doubts: otherDaysDoubt(inputs.solution.values, values),
    notes: lacksWorkingDays(values) ? [EVERY_DAY_WORKS] : [],
  };
  if (plain.leadDemand === undefined || plain.lacks.length + faults.length > 0) return plain;
  const reading = readCasesInSteps(inputs.cells, inputs.changes, FOR_A_REORDER_POINT);
  const plant = yield* attemptWork(andThen(reading, stockOfCases));
  if (plant instanceof Problem) return { ...plain, problems: [plant] };
  const [{ stock, lotSize = plan.lotSize, doubts, notes }] = plant.items;
  if (stock instanceof Problem) return { ...plain, problems: [stock] };
  return {
    ...plain,
    stock,
    doubts: [...plain.doubts, ...plant.doubts, ...doubts],
    notes,
    otherLot: nearlyEqual(lotSize, plan.lotSize) ? undefined : lotSize,
  };
}
