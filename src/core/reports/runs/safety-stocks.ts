/** The safety stock that a run plan keeps for an item with a target: the one that LOT.REORDER gives. */
import { groupBy } from '../../groups';
import { shortName } from '../../inputs/call/identity';
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { valueOf, type Values } from '../../inputs/item/values';
import { inWords, type Phrase, say } from '../../phrase';
import { Problem } from '../../problem';
import { plural } from '../../words';
import type { Work } from '../../work';
import { RowProblem, saySome } from '../line/naming';
import type { AsPlanned } from '../reorder/item-problem';
import { hasLeadTime, ownSafetyIn, type TargetFinder, targetFinder } from '../reorder/kept-stock';
import type { StockCall } from '../reorder/reading';
import { hasTarget } from '../reorder/target';

/** A forecast that is this many times the usual demand, or as far below it, calls for another safety stock. */
const FAR = 1.5;
const MOST_REASONS = 3;

/** Sheets look for these words to colour a warning, so they may not change. */
export const PLANNED_WITHOUT = 'planned without';

/** Where an item's safety stock comes from, if the item has a target. A problem says why the target gives none. */
export type SafetySource =
  'target' | 'target for other demand' | 'own' | 'own zero' | 'no lead times' | Problem | undefined;

interface Sourced {
  readonly row: PlantItem;
  readonly safetySource: SafetySource;
}

interface Safety {
  readonly safetyStock: number;
  readonly safetySource: SafetySource;
}

export type SafetyFinder = (row: PlantItem, values: Values, planned: AsPlanned) => Safety;

/** Nothing unless the items have targets and lead times. */
export function* targetsOf(
  items: readonly PlantItem[],
  readStock: () => Work<StockCall>,
): Work<TargetFinder | undefined> {
  const isMeant = [hasTarget, hasLeadTime].every((has) => items.some(({ values }) => has(values())));
  return isMeant ? yield* targetFinder(readStock()) : undefined;
}

export function safetyFinder(targets: TargetFinder | undefined): SafetyFinder {
  return (row, values, planned) => {
    const safetyStock = valueOf(values, INPUT.safetyStock);
    if (!hasTarget(values)) return { safetyStock, safetySource: undefined };
    const own = ownSafetyIn(values);
    if (own !== 'nothing') return { safetyStock, safetySource: own === 'zero' ? 'own zero' : 'own' };
    if (!targets) return { safetyStock, safetySource: 'no lead times' };
    const stock = targets.stockOf(row, planned);
    if (!stock || stock instanceof Problem) return { safetyStock, safetySource: stock };
    const isFar = Math.abs(Math.log(planned.demand / stock.demand)) > Math.log(FAR);
    return {
      safetyStock: Math.max(0, stock.safetyStock),
      safetySource: isFar ? 'target for other demand' : 'target',
    };
  };
}

const NOTES: Readonly<Record<Extract<SafetySource, string>, (names: Phrase) => Phrase>> = {
  target: (names) => say`The safety stock comes from the target for ${names}.`,
  'target for other demand': (names) =>
    say`The safety stock comes from the target for ${names}, at a usual demand that is far from this plan’s. If the change will last, give the new level as Demand.`,
  own: (names) => say`The table’s own safety stock is kept for ${names}, whatever the target.`,
  'own zero': (names) =>
    say`Safety stock is 0 for ${names}, so this plan keeps none, though the sheet for the ERP has the target’s figure. To use it, clear that cell.`,
  'no lead times': (names) =>
    say`No safety stock is kept for ${names}. A target gives one only with a lead time, and Lead time is missing.`,
};

export function safetyNotes(members: readonly Sourced[]): string[] {
  return Object.entries(NOTES).flatMap(([source, note]) => {
    const found = members.filter(({ safetySource }) => safetySource === source);
    return found.length > 0 ? inWords(note(saySome(found, ({ row }) => shortName(row)))) : [];
  });
}

export function withoutSafetyAmong(members: readonly Sourced[]): RowProblem[] {
  return members.flatMap(({ row, safetySource }) =>
    safetySource instanceof Problem ? new RowProblem(row, safetySource) : [],
  );
}

/** The first few reasons of some rows, each once. If there are several, each names its rows. */
export function reasonsOf(problems: readonly RowProblem[]): Phrase[] {
  const distinct = [...groupBy(problems, ({ inner }) => inner.message).values()];
  return distinct.slice(0, MOST_REASONS).map((own) => {
    const { phrase } = own[0].inner;
    return distinct.length > 1 ? say`For ${saySome(own, ({ row }) => shortName(row))}: ${phrase}` : phrase;
  });
}

/** "5 items are planned without their safety stock" */
export function plannedWithout(count: number): string {
  return `${plural(count, 'item')} ${count > 1 ? 'are' : 'is'} ${PLANNED_WITHOUT} ${count > 1 ? 'their' : 'its'} safety stock`;
}

/** A sentence that names the items, and then their reasons. It is empty if there are none. */
export function safetyWarning(withoutSafety: readonly RowProblem[]): Phrase[] {
  if (withoutSafety.length === 0) return [];
  const names = saySome(withoutSafety, ({ row }) => shortName(row));
  return [say`${plannedWithout(withoutSafety.length)}: ${names}.`, ...reasonsOf(withoutSafety)];
}
