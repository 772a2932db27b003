/** From the firm runs that a line should have to the rows of Firm runs that change. */
import type { Cases } from '../../../../core/inputs/call/cases';
import { fullName, nameOrNumber } from '../../../../core/inputs/call/identity';
import { INPUT } from '../../../../core/inputs/catalogue/catalogue';
import { uomRatio } from '../../../../core/inputs/cells/uom';
import { unitInLabel } from '../../../../core/inputs/labels/labels';
import { sideTableIn } from '../../../../core/inputs/side-tables';
import type { FirmRunRow, Listing } from '../../../../core/inputs/side-tables/line';
import { headingOf } from '../../../../core/inputs/side-tables/line/row-cells';
import { say } from '../../../../core/phrase';
import { Problem, refuse } from '../../../../core/problem';
import { rowIn } from '../../../../core/table-rows';
import { plantNames, type PlantNames } from '../../../../core/reports/runs/line-tables/names';
import type { RunMember, RunPlant } from '../../../../core/reports/runs/plant';
import { withSheetPlaces } from '../../../side-tables/places';
import type { RowsEdit } from '../../../table/plant-tables/rows';
import type { ReadableTable } from '../../../table/item-table';
import type { PlannedLine } from '../planning/kept-plans';
import type { HeldRun } from './firm-order';

export function namesIn({ lines }: RunPlant): PlantNames {
  return plantNames(lines.flatMap(({ items }) => items.map((row) => ({ row, family: '' }))));
}

function listingIn(cases: Cases): Listing<FirmRunRow> {
  const listing = sideTableIn(cases, 'firmRuns');
  return listing && !(listing instanceof Problem) ? listing : { rows: [] };
}

/** The firm runs of all lines that are dated before the plan starts. */
export function pastFirmRows(cases: Cases, startDate: number): FirmRunRow[] {
  return listingIn(cases).rows.filter(({ date }) => date !== undefined && date < startDate);
}

/** The unit in which a plain number is read as the lot of a row, or of a new row. */
function uomOfLot({ cases, sideTables }: ReadableTable, row?: FirmRunRow): string | undefined {
  const { header } = listingIn(cases);
  if (!header) return undefined;
  if (!row || header.columns.Unit === undefined) {
    return unitInLabel(headingOf(header, 'Lot size'), INPUT.lotMultiple).uom;
  }
  // A unit that is typed beside the number would be lost with it.
  const cell = sideTables.firmRuns?.values?.[row.row - 1]?.[header.columns['Lot size'] ?? -1];
  return typeof cell === 'string' && /\p{L}/u.test(cell)
    ? refuse(
        withSheetPlaces(
          sideTables,
          say`${rowIn(INPUT.firmRuns, row.row, 'Row')} has a unit in its lot’s cell. Change that lot there.`,
        ),
      )
    : row.uom;
}

function lotIn(uom: string | undefined, lot: number, { row }: RunMember): number {
  const own = uom && uom !== 'units' ? row.values().context.uom : undefined;
  const ratio = uom && own ? uomRatio(uom, own) : 1;
  return ratio
    ? lot / ratio
    : refuse(
        `Firm runs counts lots in ${uom}, but this item is planned in ${own}. Take the unit out of its heading.`,
      );
}

/** A row that stays keeps its other cells, and only what differs is written. The new runs must follow one another. */
export function firmRowsEdit(
  table: ReadableTable,
  plant: RunPlant,
  { name, members, runProblem: { firmRuns } }: PlannedLine,
  held: readonly HeldRun[],
): RowsEdit<'firmRuns'> {
  const names = namesIn(plant);
  const planned = new Set(members.map(({ row }) => row.index));
  // These are the rows that became the line's firm runs, in the same order.
  const rows = listingIn(table.cases).rows.filter(
    ({ item }) => item !== undefined && names.items(item).some(({ index }) => planned.has(index)),
  );
  const isNew = ({ was }: HeldRun): boolean => was >= firmRuns.length;
  const kept = held.filter((run) => !isNew(run));
  const afterNew = held.slice(held.findLastIndex(isNew) + 1).at(0);
  return {
    add: held.filter(isNew).map(({ item, lot, date }) => {
      const { row } = members[item];
      if (names.items(nameOrNumber(row)).every(({ index }) => index !== row.index)) {
        refuse(`${fullName(row)} has no name, so Firm runs cannot list it. Give it one.`);
      }
      const own = lotIn(uomOfLot(table), lot, members[item]);
      return { item: nameOrNumber(row), lot: own, date, line: name || undefined };
    }),
    before: afterNew && rows[afterNew.was].row,
    replace: kept.map(({ was, item, lot, date }) => ({
      row: rows[was].row,
      ...(lot !== firmRuns[was].lot && { lot: lotIn(uomOfLot(table, rows[was]), lot, members[item]) }),
      ...(date !== firmRuns[was].date && { date }),
    })),
    remove: rows.filter((_, at) => !kept.some(({ was }) => was === at)).map(({ row }) => row),
    order: kept.map(({ was }) => rows[was].row),
  };
}
