/** LOT.CHECK: the findings for lots, and for each other kind of plan that the call is meant for. */
import type { Cases } from '../inputs/call/cases';
import { FOR_A_REORDER_POINT, FOR_A_RUN_PLAN, FOR_TERMS } from '../inputs/catalogue/purposes';
import type { Work } from '../work';
import { DELIVERY_TERMS, isMeantForTerms, termsFindings } from './deliveries/check';
import { check, layoutFinding, skipFindings } from './item/check';
import { type Finding, readings } from './item/readings';
import { isMeantForReorder, REORDER_POINTS, reorderFindings } from './reorder/check';
import { isMeantForRuns, RUN_PLAN, runFindings } from './runs/check';

/** `forLots` must have been read for any plan. */
export function* checkAll(forLots: Cases): Work<Finding[]> {
  const forRuns = isMeantForRuns(forLots) ? yield* forLots.readFor(FOR_A_RUN_PLAN) : undefined;
  const forReorder = yield* forLots.readFor(FOR_A_REORDER_POINT);
  const forTerms = yield* forLots.readFor(FOR_TERMS);
  const wantsReorder = isMeantForReorder(forReorder);
  // A table with dated demand may have no Demand, and one with a pinned lot no costs, so those are not checked for lots.
  const hasDatedDemand = Boolean(forRuns?.sideTables.forecast ?? forRuns?.sideTables.orders);
  const isOnlyForReorder =
    wantsReorder && forLots.problems.some(({ code }) => code === 'missing inputs' || code === 'no labels');
  const inPlaceOfLots = hasDatedDemand ? forRuns : isOnlyForReorder ? forReorder : undefined;
  let findings = yield* inPlaceOfLots ? readingFindings(inPlaceOfLots) : check(forLots);
  if (wantsReorder) {
    findings = withOthers(findings, forReorder, REORDER_POINTS, yield* reorderFindings(forReorder));
  }
  if (forRuns) findings = withOthers(findings, forRuns, RUN_PLAN, yield* runFindings(forRuns));
  return isMeantForTerms(forTerms)
    ? withOthers(findings, forTerms, DELIVERY_TERMS, yield* termsFindings(forTerms))
    : findings;
}

function* readingFindings(cases: Cases): Work<Finding[]> {
  return [layoutFinding(cases), ...readings(cases), ...(yield* skipFindings(cases))];
}

/** Adds the findings for another kind of plan. A label that only that kind reads is no longer listed as ignored. */
function withOthers(
  findings: readonly Finding[],
  cases: Cases,
  kindOfPlan: string,
  others: readonly Finding[],
): Finding[] {
  const read = readings(cases).filter(([kind]) => kind === 'Read' || kind === 'Converted');
  const said = new Set(findings.map(String));
  const reworded = findings.flatMap((finding): Finding[] => {
    const own = finding[0] === 'Ignored' ? read.filter(([, label]) => label === finding[1]) : [];
    return own.length > 0
      ? own.map(([kind, label, detail]) => [kind, label, `${kindOfPlan} only: ${detail}`])
      : [finding];
  });
  return [...reworded, ...others.filter((finding) => !said.has(String(finding)))];
}
