/** From Firm runs to the runs that each line makes first. */
import type { PlantItem } from '../../../inputs/call/plant';
import { INPUT } from '../../../inputs/catalogue/catalogue';
import { keyOf } from '../../../inputs/cells/tokens';
import { isCount, uomRatio } from '../../../inputs/cells/uom';
import { type FirmRunRow, type Listing } from '../../../inputs/side-tables/line';
import type { Problem } from '../../../problem';
import { rowProblem } from '../../../table-rows';
import type { FirmRun } from '../../../runs/problem';
import { EVERY, isLikelyDate, onUnknown, onUnread, type PlantNames, showNames, showRows } from './names';
import type { Joined, LineMember } from './parts';

const TABLE = INPUT.firmRuns;

export interface JoinedFirmRuns extends Joined {
  has(row: PlantItem): boolean;
  on(line: string, members: readonly LineMember[]): { runs: FirmRun[]; notes: string[] } | Problem;
}

/** "Firm runs, rows 2 and 3 ("Lid" and "Tub"): …", or nothing if there are no such rows. */
function noteOn(rows: readonly FirmRunRow[], remark: string): string[] {
  if (rows.length === 0) return [];
  const items = showNames(rows.flatMap(({ item }) => item ?? []));
  return [`Firm runs, ${showRows(rows)}${items && ` (${items})`}: ${remark}`];
}

export function joinFirmRuns(
  listing: Listing<FirmRunRow>,
  names: PlantNames,
  startDate: number,
): JoinedFirmRuns {
  const { rows } = listing;
  const itemsOf = ({ item }: FirmRunRow): readonly PlantItem[] =>
    item === undefined ? [] : names.items(item);
  const joined = rows.flatMap((run) => itemsOf(run).map((item) => ({ run, item, key: keyOf(item.line) })));
  const firm = new Set(joined.map(({ item }) => item.index));
  const unknown = rows.flatMap((run) => (itemsOf(run).length > 0 ? [] : (run.item ?? [])));
  const isPast = ({ date }: FirmRunRow): boolean => date !== undefined && date < Math.floor(startDate);

  const on: JoinedFirmRuns['on'] = (line, members) => {
    const positions = new Map(members.map(({ row }, at) => [row.index, at]));
    const runs: FirmRun[] = [];
    const [kept, leftOut, unconverted]: FirmRunRow[][] = [[], [], []];
    for (const { run, item } of joined.filter(({ key }) => key === line)) {
      const position = positions.get(item.index);
      if (position === undefined) {
        leftOut.push(run);
        continue;
      }
      if (run.problem) return run.problem;
      const { lot = 0, uom, date = 0 } = run;
      const own = uom && uom !== 'units' ? item.values().context.uom : undefined;
      const ratio = uom && own ? uomRatio(uom, own) : 1;
      if (!ratio) {
        return rowProblem(
          TABLE,
          run.row,
          `The lot is in ${uom}, but its item is planned in ${own}. Give it in ${own}.`,
        );
      }
      if (!own && !isCount(uom)) unconverted.push(run);
      kept.push(run);
      runs.push({
        item: position,
        lot: lot * ratio,
        ...(isPast(run) ? { date: 0, isPast: true } : { date }),
      });
    }
    const isElsewhere = (run: FirmRunRow): boolean =>
      line !== '' && ![EVERY, line].includes(names.line(run.line) ?? '');
    const notes = [
      ...noteOn(
        kept.filter(isPast),
        'the date is past, so the run is planned at once. If it has already been made, remove the row.',
      ),
      ...noteOn(leftOut, 'the item is not planned, so the run is left out and takes no time on the line.'),
      ...noteOn(
        kept.filter(isElsewhere),
        'the row names another line, but the run is planned on its item’s own.',
      ),
      ...noteOn(
        unconverted,
        `the item has no unit, so it is taken to be counted in ${unconverted[0]?.uom} too.`,
      ),
    ];
    return { runs, notes };
  };
  return {
    remarks: [
      ...onUnknown(TABLE, 'item', unknown, joined.length > 0),
      ...onUnread(TABLE, listing, 'Date', isLikelyDate, 'the first day on which a run may start'),
      ...noteOn(
        rows.filter(({ item }) => item === undefined),
        'no item is named, so the run is left out.',
      ),
    ],
    has: ({ index }) => firm.has(index),
    on,
  };
}
