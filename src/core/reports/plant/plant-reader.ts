/** A plant with its changes, which can be read for each kind of plan. Cells and a program's objects both give one. */
import { type Cases, readCasesInSteps } from '../../inputs/call/cases';
import type { Group } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import {
  FOR_A_REORDER_POINT,
  FOR_A_RUN_PLAN,
  FOR_LOT_TOTALS,
  FOR_WHEEL_TOTALS,
  type Purpose,
} from '../../inputs/catalogue/purposes';
import { readChanges } from '../../inputs/ranges/changes';
import { Problem } from '../../problem';
import { andThen, attemptWork, type Work } from '../../work';
import { linesOf } from '../line/lines';
import { noLineNotes } from '../line/notes';
import { repeatNotes, repeatsIn } from '../line/repeats';
import { WHEELS_LEAVE_BREAKS_OUT } from '../plan/notes/price-breaks';
import { rangeNotes } from '../plan/range-notes';
import { stockCallOf } from '../reorder/reading';
import type { Span } from '../runs/horizon';
import type { RunPlant } from '../runs/plant';
import { readRunPlant } from '../runs/reading';
import { lotsOf, lotTotal, type Rows, rowsOfCases } from './lots';
import { givesSafety, type SafetyCall } from './safety';
import { type Figure, isOfWheels, type TotalKey } from './totals';
import { wheelsOf, wheelTotals } from './wheels';

/** Each reading ends the call if the plant is wrong as a whole for that kind of plan. */
export interface PlantReader {
  rows(): Work<Rows>;
  lines(): Work<readonly Group[]>;
  /** Nothing if no item can have a safety stock. */
  safety(): Work<SafetyCall | undefined>;
  /** Absent without a start date. */
  readonly runs?: () => Work<RunPlant>;
  /** What was assumed in the readings so far. */
  notes(): string[];
}

/** A run plan refuses Price breaks, which the totals of lots take from the same changes. */
function withoutPriceBreaks(changes: readonly unknown[]): unknown[] {
  const isBreaks = (start: number): boolean =>
    readChanges(changes.slice(start, start + 2)).fields.some(({ input }) => input === INPUT.priceBreaks);
  return changes.filter((_, at) => !isBreaks(at - (at % 2)));
}

/**
 * `changes` are names and values in turn, and each gives one value or a side table. `forLots` is their reading for the
 * totals of lots, if the caller has it already.
 */
export function readerOfCells(
  items: unknown,
  changes: readonly unknown[],
  span?: Span,
  forLots?: Cases,
): PlantReader {
  const noted: (() => readonly string[])[] = [];
  const read = (purpose: Purpose, own = changes): Work<Cases> => readCasesInSteps(items, own, purpose);
  let forRuns: Cases | undefined;
  function* readForRuns(): Work<Cases> {
    return (forRuns ??= yield* read(FOR_A_RUN_PLAN, withoutPriceBreaks(changes)));
  }
  return {
    *rows() {
      const cases = forLots ?? (yield* read(FOR_LOT_TOTALS));
      const rows = rowsOfCases(cases);
      noted.push(() => [
        ...rangeNotes(cases),
        ...(cases.sideTables.priceBreaks ? [WHEELS_LEAVE_BREAKS_OUT] : []),
      ]);
      return rows;
    },
    *lines() {
      const lines = yield* andThen(read(FOR_WHEEL_TOTALS), linesOf);
      const all = lines.flatMap((line) => line.items);
      noted.push(() => [
        ...lines.flatMap((line) => noLineNotes(lines, line)),
        ...repeatNotes(repeatsIn(lines), all),
      ]);
      return lines;
    },
    *safety() {
      const cases = yield* readForRuns();
      if (!givesSafety(cases)) return undefined;
      return {
        valuesAt: (index) => cases.valuesAt(Math.floor(index / cases.columns), index % cases.columns),
        readStock: () => andThen(read(FOR_A_REORDER_POINT), stockCallOf),
      };
    },
    runs:
      span &&
      function* (): Work<RunPlant> {
        const plant = yield* readRunPlant(yield* readForRuns(), span);
        noted.push(() => plant.notes);
        return plant;
      },
    notes() {
      const all = [...new Set(noted.flatMap((notes) => notes()))];
      // A run plan reads more inputs, so its note may go on where that of the lots ends.
      return all.filter((note) => !all.some((other) => other !== note && other.startsWith(note)));
    },
  };
}

function* totalIfRead(plant: PlantReader, key: TotalKey): Work<Figure> {
  if (isOfWheels(key)) return (yield* wheelTotals(yield* wheelsOf(yield* plant.lines()), [key]))[0];
  const lots = yield* lotsOf(yield* plant.rows());
  return lots instanceof Problem ? lots : yield* lotTotal(lots, key);
}

export function totalOf(plant: PlantReader, key: TotalKey): Work<Figure> {
  return attemptWork(totalIfRead(plant, key));
}
