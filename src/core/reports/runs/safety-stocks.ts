/** The safety stock that a run plan keeps for an item with a target: the one that LOT.REORDER gives. */
import { shortName } from '../../inputs/call/identity';
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { hasValue, valueOf, type Values } from '../../inputs/item/values';
import { inWords, say } from '../../phrase';
import { Problem } from '../../problem';
import { attemptWork, type Work } from '../../work';
import { saySome } from '../line/naming';
import { stockItemOf } from '../reorder/item';
import type { StockCall } from '../reorder/reading';
import { hasTarget } from '../reorder/target';

/** A forecast that is this many times the usual demand, or as far below it, calls for another safety stock. */
const FAR = 1.5;

/** Where an item's safety stock comes from, if the item has a target. A problem says why the target gives none. */
export type SafetySource = 'target' | 'target for other demand' | 'own' | 'own zero' | Problem | undefined;

interface Safety {
  readonly safetyStock: number;
  readonly safetySource: SafetySource;
}

/** `yearlyDemand` is the item's mean demand in the plan, which counts where it has no other Demand. */
export type SafetyFinder = (row: PlantItem, values: Values, yearlyDemand: number) => Safety;

/** Whether an item has a safety stock that its target gives way to. A typed Safety stock of 0 is one. */
export function hasOwnSafety(values: Values): boolean {
  return hasValue(values, INPUT.safetyStock) || valueOf(values, INPUT.safetyDays) > 0;
}

/**
 * A run plan ignores some of what sets an item's own best lot, such as its buyer, so `readAgain` reads the items as
 * LOT.REORDER does. That is skipped if none of them has a target.
 */
export function* safetyFinder(
  items: readonly PlantItem[],
  readAgain: () => Work<StockCall>,
): Work<SafetyFinder> {
  const call = items.some(({ values }) => hasTarget(values())) ? yield* attemptWork(readAgain()) : undefined;
  const rows = new Map(call instanceof Problem ? [] : call?.rows.map((row) => [row.index, row]));
  return (row, values, yearlyDemand) => {
    const safetyStock = valueOf(values, INPUT.safetyStock);
    if (!call || !hasTarget(values)) return { safetyStock, safetySource: undefined };
    if (hasOwnSafety(values)) {
      const isZero = safetyStock === 0 && valueOf(values, INPUT.safetyDays) === 0;
      return { safetyStock, safetySource: isZero ? 'own zero' : 'own' };
    }
    const stock =
      call instanceof Problem
        ? call
        : stockItemOf(rows.get(row.index) ?? row, call.histories, yearlyDemand).stock;
    if (!stock || stock instanceof Problem) return { safetyStock, safetySource: stock };
    const isFar = Math.abs(Math.log(yearlyDemand / stock.demand)) > Math.log(FAR);
    return {
      safetyStock: Math.max(0, stock.safetyStock),
      safetySource: isFar ? 'target for other demand' : 'target',
    };
  };
}

export function safetyNotes(members: readonly { row: PlantItem; safetySource: SafetySource }[]): string[] {
  const bySource = new Map<string, PlantItem[]>();
  for (const { row, safetySource: source } of members) {
    const key = source instanceof Problem ? source.message : source;
    if (key) bySource.set(key, [...(bySource.get(key) ?? []), row]);
  }
  return [...bySource].map(([source, rows]) => {
    const names = saySome(rows, shortName);
    const notes: Record<string, string> = {
      target: inWords(say`The safety stock comes from the target for ${names}.`),
      'target for other demand': inWords(
        say`The safety stock comes from the target for ${names}, at a usual demand that is far from this plan’s. If the change will last, give the new level as Demand.`,
      ),
      own: inWords(say`The table’s own safety stock is kept for ${names}, whatever the target.`),
      'own zero': inWords(
        say`Safety stock is 0 for ${names}, so the target is not used. To use it, clear that cell.`,
      ),
    };
    return (
      notes[source] ?? inWords(say`No safety stock is kept for ${names}, as the target gives none. ${source}`)
    );
  });
}
