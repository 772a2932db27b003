/** A reorder point in a planner's words, for the Plan view and its sheet alike. */
import { TARGETS } from '../../../core/inputs/catalogue/catalogue';
import { valueOf, type Values } from '../../../core/inputs/item/values';
import type { Stock } from '../../../core/reports/reorder/plant';
import { list } from '../../../core/words';
import type { Work } from '../../../core/work';
import { isCounted, showQuantity, unitOf } from '../../base/amounts';
import { formatFor, PERCENT, show, showGrouped, toPoints, WHOLE } from '../../base/format';
import type { Solved } from '../../block/inputs';
import { misleadingFormats } from '../../block/open-inputs';
import { withSheetPlaces } from '../../side-tables/places';
import { type Reordering, reorderingOf } from './reorder';

export const REORDER_TITLE = 'When to start a run';

interface ReorderWords {
  /** Empty without a lead time. */
  readonly answer: string;
  readonly details: readonly string[];
  readonly warnings: readonly string[];
  readonly figures: readonly { label: string; value: number; format: string; unit: string }[];
  readonly notes: readonly string[];
}

function startSentence(values: Values, point: number): string {
  if (isCounted(values) ? Math.round(point) === 0 : point === 0) {
    return 'Start a run when the stock runs out.';
  }
  return point > 0
    ? `Start a run when the stock, with what is under way, falls to ${showQuantity(values, point)}.`
    : `Start a run when the stock has run out, and ${showQuantity(values, -point)} are owed.`;
}

export function whereToEnter({ link }: Solved): string {
  return link.tableRow ? 'under Plant > Stock' : 'under Inputs';
}

/** What to add for a safety stock, and where. */
function addSentence(inputs: Solved, lacks: Reordering['lacks']): string[] {
  const deviation = inputs.link.tableRow ? 'a Demand deviation or a Demand history' : 'a Demand deviation';
  const wanted = lacks.map((lack) => (lack === 'target' ? 'a Fill rate' : deviation));
  return lacks.length > 0 ? [`For a safety stock, add ${list(wanted)} ${whereToEnter(inputs)}.`] : [];
}

function safetySentence(values: Values, { safetyStock, safetyCost }: Stock): string {
  const targets = TARGETS.flatMap((input) => {
    const share = valueOf(values, input);
    return share ? `a ${input.label.toLowerCase()} of ${showGrouped(toPoints(share))}%` : [];
  });
  return safetyStock > 0
    ? `Keeping ${list(targets)} takes ${showQuantity(values, safetyStock)} of safety stock, at ${show(safetyCost)} a year.`
    : `Keeping ${list(targets)} takes no safety stock.`;
}

/** Why a target can start a run later than a lead time alone does. */
function whyLate(inputs: Solved, { safetyStock, reorderPoint, target }: Stock, leadDemand: number): string[] {
  if (safetyStock >= 0) return [];
  const used = showQuantity(inputs.solution.values, leadDemand);
  const late =
    reorderPoint < leadDemand
      ? [`So the run starts with less than you use over the lead time, which is ${used}.`]
      : [];
  if (target.serviceLevel) {
    return [
      ...late,
      'So low a Service level accepts a shortage in most cycles. Raise it to guard against one.',
    ];
  }
  return [
    ...late,
    'The lot is so large that the target is still met if some demand waits a short time in each cycle.',
    `To guard against any shortage, add a Service level ${whereToEnter(inputs)}.`,
  ];
}

function figuresOf(values: Values, stock: Stock): ReorderWords['figures'] {
  const { reorderPoint, safetyStock, safetyCost, fillRate, testedFillRate } = stock;
  const format =
    isCounted(values) && Math.abs(reorderPoint) >= 10 ? WHOLE : formatFor([reorderPoint, safetyStock]);
  const share = (label: string, value: number | undefined): ReorderWords['figures'] =>
    value === undefined
      ? []
      : [{ label, value, format: value > 0.9995 && value < 1 ? '0.000%' : PERCENT, unit: '' }];
  return [
    { label: 'Reorder point', value: reorderPoint, format, unit: unitOf(values) },
    { label: 'Safety stock', value: safetyStock, format, unit: unitOf(values) },
    { label: 'Safety cost', value: safetyCost, format: formatFor([safetyCost]), unit: 'per year' },
    ...share('Fill rate', fillRate),
    ...share('Tested fill rate', testedFillRate),
  ];
}

export function* reorderWordsOf(inputs: Solved): Work<ReorderWords> {
  const { values } = inputs.solution;
  const { leadDemand, stock, lacks, problems, otherLot, doubts, notes } = yield* reorderingOf(inputs);
  const warnings = [
    ...[...problems.map(({ phrase }) => phrase), ...(leadDemand === undefined ? [] : doubts)].map((phrase) =>
      withSheetPlaces(inputs.link.sideTables, phrase),
    ),
    ...misleadingFormats(inputs).map(({ text }) => text),
  ];
  if (leadDemand === undefined) return { answer: '', details: [], warnings, figures: [], notes: [] };
  if (!stock) {
    const caution =
      'That is only the demand over the lead time. It keeps nothing against chance, so about every second run would come too late.';
    const details = [caution, ...addSentence(inputs, lacks)];
    return { answer: startSentence(values, leadDemand), details, warnings, figures: [], notes };
  }
  const lot =
    otherLot &&
    `It is for lots of ${showQuantity(values, otherLot)}, since it also counts inputs that this plan has yet to use.`;
  return {
    answer: startSentence(values, stock.reorderPoint),
    details: [safetySentence(values, stock), ...whyLate(inputs, stock, leadDemand), ...(lot ? [lot] : [])],
    warnings,
    figures: figuresOf(values, stock),
    notes,
  };
}
