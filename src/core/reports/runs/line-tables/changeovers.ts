/** Works out the time and the cost of a changeover between any two items of one line. */
import { shortName } from '../../../inputs/call/identity';
import { INPUT } from '../../../inputs/catalogue/catalogue';
import { contextOf } from '../../../inputs/item/context';
import { factorOn } from '../../../inputs/item/factors';
import { type ChangeoverRow, showName } from '../../../inputs/side-tables/line';
import { invalid, orThrow, type Problem } from '../../../problem';
import { rowProblem } from '../../../table-rows';
import type { Changeover } from '../../../runs/problem';
import { plural, showNumber } from '../../../words';
import { type Fit, fitFinder } from './look-up';
import { showRows } from './names';
import type { Pairs } from './pairs';
import type { LineMember, LineParts, LineRow } from './parts';

const TABLE = INPUT.changeovers;
/** Two rows agree if they differ by no more than this share, as 20 minutes and a third of an hour may. */
const ROUNDING = 1e-9;
const NONE: Changeover = { hours: 0, cost: 0 };

type ValueOf = (row: ChangeoverRow) => number | undefined;

/** `running` is the item that the line is set up for. This throws the problem of any row that the line needs. */
export function changeoversOn(
  pairs: Pairs,
  line: string,
  members: readonly LineMember[],
  running: LineRow | undefined,
  hoursPerDay: number,
): Pick<LineParts, 'changeovers' | 'firstChangeovers' | 'notes'> {
  const fitsFrom = orThrow(fitFinder(pairs, line, members));
  const hoursOf: ValueOf = ({ hours, days }) => (days === undefined ? hours : days * hoursPerDay);
  const own = members.map((next) => withScrap(next.setup, next));
  const factors = pairs.byLine.size > 0 ? members.map(factorsOf) : [];
  const currencies: string[] = [];
  let [lacking, example, overlap] = [0, '', ''];

  const changeoversFrom = (last: LineRow): Changeover[] =>
    fitsFrom(last).map((fits, at) => {
      const next = members[at];
      const isSame = last.row.index === next.row.index;
      if (fits.length === 0) {
        if (!isSame && lacking++ === 0) example = showPair(last, next);
        return own[at];
      }
      const priced = fits[0].rows.find(({ currency }) => currency);
      const currency =
        priced && (currencies[at] ??= contextOf(next.row.values().given.entries).currency ?? '');
      if (currency && currency !== priced.currency) {
        const fault = `The cost is in ${priced.currency}, but the items’ costs are in ${currency}. Use one currency.`;
        orThrow(rowProblem(TABLE, priced.row, fault));
      }
      const longer = !overlap && !isSame && longerRival(fits, hoursOf);
      if (longer) {
        overlap = `From ${showPair(last, next)}, row ${showNumber(fits[0].rows[0].row)} of Changeovers is used, though row ${showNumber(longer.row)} fits too and takes longer. To choose, add a row for that pair.`;
      }
      return withScrap(changeoverBy(fits, next, hoursOf, factors[at]), next);
    });

  const changeovers = members.map(changeoversFrom);
  const runningAt = members.findIndex(({ row }) => row.index === running?.row.index);
  // The item that the line is set up for runs on without a changeover.
  const firstChangeovers =
    runningAt >= 0 ? changeovers[runningAt].with(runningAt, NONE) : running ? changeoversFrom(running) : own;
  const gap =
    lacking > 0 && pairs.byLine.size > 0
      ? `Changeovers lacks ${plural(lacking, 'pair')}, such as ${example}. There the next item takes its own setup.`
      : '';
  return { changeovers, firstChangeovers, notes: [overlap, gap].filter(Boolean) };
}

/** The factors on an item's setup also scale what the table gives for changing over to it. */
function factorsOf({ row }: LineMember): Changeover {
  const { given } = row.values();
  return {
    hours: orThrow(factorOn(given, INPUT.setupHours)),
    cost: orThrow(factorOn(given, INPUT.setupCost)),
  };
}

function showPair(last: LineRow, next: LineRow): string {
  return `${shortName(last.row)} to ${shortName(next.row)}`;
}

function withScrap({ hours, cost }: Changeover, { scrap }: LineMember): Changeover {
  return { hours: hours + scrap.hours, cost: cost + scrap.cost };
}

/** A pair with only a cost takes its time from the next rows that fit, or else from the item. */
function changeoverBy(
  fits: readonly Fit[],
  { setup, costPerHour }: LineMember,
  hoursOf: ValueOf,
  factors: Changeover,
): Changeover {
  const cost = orThrow(agreed(fits[0].rows, (row) => row.cost, 'costs'));
  let hours: number | undefined;
  for (const { rows } of fits) hours ??= orThrow(agreed(rows, hoursOf, 'times'));
  hours = hours === undefined ? setup.hours : hours * factors.hours;
  if (cost !== undefined) return { hours, cost: cost * factors.cost };
  return { hours, cost: costPerHour > 0 ? costPerHour * hours : setup.cost };
}

/** The time or the cost that the rows for one pair give. */
function agreed(
  rows: readonly ChangeoverRow[],
  valueOf: ValueOf,
  what: string,
): number | undefined | Problem {
  let most: { row: ChangeoverRow; value: number } | undefined;
  for (const row of rows) {
    if (row.problem) return row.problem;
    const value = valueOf(row);
    if (value === undefined) continue;
    if (most && Math.abs(value - most.value) > ROUNDING * value) {
      const pair = `from ${showName(row.from ?? '')} to ${showName(row.to ?? '')}`;
      const mend = 'Keep one, or tell them apart in a column Line.';
      return invalid(
        `Changeovers has two ${what} ${pair}, in ${showRows([most.row, row])}. ${mend}`,
        TABLE.key,
      );
    }
    if (!most || value > most.value) most = { row, value };
  }
  return most?.value;
}

/** A row that is passed over, though it takes longer and is narrower on one side: "Nuts to *" beside "* to Lid". */
function longerRival([used, ...others]: readonly Fit[], hoursOf: ValueOf): ChangeoverRow | undefined {
  return others
    .filter(({ from, to }) => from < used.from || to < used.to)
    .flatMap(({ rows }) => rows)
    .find((row) => (hoursOf(row) ?? 0) > (hoursOf(used.rows[0]) ?? Infinity));
}
